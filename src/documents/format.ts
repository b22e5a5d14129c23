import type { ErrorObject } from 'ajv';
import { isRecord } from '../support/text.js';
import { pointerOf } from './coerce.js';

export interface Validate {
  (value: unknown): boolean;
  errors?: ErrorObject[] | null;
}

/** A JSON Schema, whose `$ref`s stay within it, and its generated validator. */
export interface Format {
  schema: object;
  validate: Validate;
}

const NOT_A_MAP: ErrorObject = { keyword: 'type', instancePath: '', schemaPath: '', params: {} };

/** The format of a map from names to entries of another format. */
export function mapOf(entry: Format): Format {
  const validate: Validate = (value) => {
    validate.errors = !isRecord(value)
      ? [NOT_A_MAP]
      : Object.entries(value).flatMap(([name, item]) =>
          (entry.validate(item) ? [] : (entry.validate.errors ?? [])).map((error) => ({
            ...error,
            instancePath: pointerOf([name]) + error.instancePath,
          })),
        );
    return validate.errors.length === 0;
  };
  const { definitions, $defs } = entry.schema as Record<string, unknown>;
  return { schema: { definitions, $defs, type: 'object', additionalProperties: entry.schema }, validate };
}
