import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

// Tests run in a scratch home, but npm needs the person's own settings to reach their registry.
const npmEnv = { ...process.env, HOME: process.env.HOOKGATE_TEST_NPM_HOME };

export function npm(args, cwd) {
  return execFileSync('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], {
    cwd,
    env: npmEnv,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** Installs one version of a client into `.tools/clients/`, once, and returns its `node_modules`. */
export function installClient(name, version) {
  const folder = resolve('.tools/clients', `${name.replace(/\W+/g, '-').replace(/^-/, '')}-${version}`);
  if (!existsSync(folder)) {
    mkdirSync(resolve('.tools/clients'), { recursive: true });
    const draft = mkdtempSync(`${folder}.`);
    try {
      npm(['install', '--prefix', draft, '--ignore-scripts', `${name}@${version}`], draft);
      if (!existsSync(folder)) renameSync(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(folder, 'node_modules');
}
