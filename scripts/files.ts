import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Paths below a folder that end in `suffix`, sorted, from the package's root. */
export function filesIn(folder: string, suffix: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith(suffix))
    .sort();
}

export function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Reads a file through `parse`, and names the file in any error. */
export function readAs<Value>(path: string, parse: (text: string) => Value): Value {
  try {
    return parse(readFileSync(path, 'utf8'));
  } catch (thrown) {
    throw new Error(`${path}: ${(thrown as Error).message}`);
  }
}

/** Writes a generated file that is committed. With --check, it only reports one that `remedy` would change. */
export function emit(path: string, content: string | Buffer, remedy: string): void {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  if (!process.argv.includes('--check')) write(path, content);
  else {
    console.error(`${path} is stale; run "${remedy}" and commit the result`);
    process.exitCode = 1;
  }
}
