// The hook's bundles replace this module with what their loader hands them, which spares `node:module` and `node:url`.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** The folder that this code runs from. */
export const selfFolder = (): string => fileURLToPath(new URL('.', import.meta.url));

export const load: (name: string) => unknown = createRequire(import.meta.url);
