// The bundles give this to opa-wasm in place of `yaml`.
import { yaml } from './lazy.js';

export const parse = (text: string): unknown => yaml().parse(text);
export const stringify = (value: unknown): string => yaml().stringify(value);
