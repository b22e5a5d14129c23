// Claude Code copies a plugin into its cache and runs no install step, so dist/plugin/ is a whole installation.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { readAs, write } from '../files.js';

const TARGET = 'dist/plugin';
const PARTS = ['bin', 'policies', 'schemas', 'wasm', 'LICENSE'];

function writeJson(path: string, value: unknown): void {
  write(`${TARGET}/${path}`, `${JSON.stringify(value, null, 2)}\n`);
}

export function buildPlugin(): void {
  const built = readdirSync('dist').map((name) => `dist/${name}`);
  // The skill points into the manual.
  const manual = existsSync('docs') ? readdirSync('docs').filter((name) => name.endsWith('.md')) : [];
  for (const path of [...PARTS, ...built, ...manual.map((name) => `docs/${name}`)]) {
    cpSync(path, `${TARGET}/${path}`, { recursive: true });
  }
  cpSync('plugin', TARGET, { recursive: true });

  const { name, version, description, license, type } = readAs('package.json', JSON.parse);
  writeJson('package.json', { name, version, description, license, type });
  writeJson('.claude-plugin/plugin.json', { ...readAs('plugin/.claude-plugin/plugin.json', JSON.parse), version });
}
