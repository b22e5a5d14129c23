// Compiling a schema at run time costs more than a whole Node start, so each becomes a standalone module.
import { basename } from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';
import { filesIn, readAs, write } from '../files.js';

const DECLARATION = `import type { ValidateFunction } from 'ajv';
declare const validate: ValidateFunction;
export default validate;
`;

/** `NAME.schema.json` in src/ or schemas/ becomes `src/generated/NAME.js`. */
export async function buildValidators(): Promise<void> {
  const schemas = [...filesIn('src', '.schema.json'), ...filesIn('schemas', '.schema.json')];
  await Promise.all(
    schemas
      .filter((path) => path !== 'schemas/facts.schema.json')
      .map(async (path) => {
        // People write the files of the published schemas, and want every mistake at once.
        const allErrors = path.startsWith('schemas/');
        const ajv = new Ajv({
          code: { source: true, esm: true },
          allErrors,
          allowUnionTypes: true,
          strictTypes: false,
        });
        const contents = standalone.default(
          ajv,
          readAs(path, (text) => ajv.compile(JSON.parse(text))),
        );
        const target = `src/generated/${basename(path, '.schema.json')}`;
        await build({ stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', outfile: `${target}.js` });
        write(`${target}.d.ts`, DECLARATION);
      }),
  );
}
