// Compiles policies/ into wasm/, and types into their schemas. With --check, fails if any of these is stale.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createGenerator } from 'ts-json-schema-generator';
import { compileRego } from '../src/policy/compile/opa.js';
import { checksum } from '../src/support/checksum.js';
import { messageOf } from '../src/support/errors.js';
import { buildVendor } from './build/bundles.js';
import { filesIn, write } from './files.js';

const checking = process.argv.includes('--check');

function emit(path: string, content: Buffer | object): void {
  const bytes = Buffer.isBuffer(content) ? content : Buffer.from(`${JSON.stringify(content, null, 2)}\n`);
  if (existsSync(path) && readFileSync(path).equals(bytes)) return;
  if (checking) throw new Error(`${path} is stale; run "make wasm" and commit the result`);
  write(path, bytes);
}

function schemaOf(path: string, type: string): object {
  return createGenerator({ path, skipTypeCheck: true, topRef: false }).createSchema(type);
}

try {
  await buildVendor();
  emit('schemas/facts.schema.json', schemaOf('src/policy/catalogue.ts', 'PolicyInput'));
  emit('schemas/program.schema.json', schemaOf('src/types/program.ts', 'Programs'));

  const paths = filesIn('policies', '.rego').filter((path) => !path.endsWith('_test.rego'));
  const wasm = compileRego(
    resolve('.tools/opa'),
    Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'utf8')])),
  );
  emit('wasm/policy.wasm', wasm);
  emit('wasm/manifest.json', { version: 1, checksum: checksum(wasm) });
} catch (thrown) {
  console.error(messageOf(thrown));
  process.exitCode = 1;
}
