import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { packagePath } from '../src/support/package-root.js';

/** Installs a package for the benchmark alone, outside the project's dependencies. Returns its folder. */
export function benchTool(name: string, version: string): string {
  const prefix = packagePath('.tools', `${name}-${version}`);
  const folder = `${prefix}/node_modules/${name}`;
  if (!existsSync(folder)) {
    execFileSync('npm', [
      'install',
      '--silent',
      '--no-save',
      '--ignore-scripts',
      '--prefix',
      prefix,
      `${name}@${version}`,
    ]);
  }
  return folder;
}
