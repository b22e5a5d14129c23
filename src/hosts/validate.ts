import type { ValidateFunction } from 'ajv';

/** Returns the payload, or throws with the field at fault. The error quotes no value. */
export function validated<Payload>(validate: ValidateFunction, payload: unknown): Payload {
  if (validate(payload)) return payload as Payload;
  const error = validate.errors?.[0];
  throw new Error(`the payload${error?.instancePath.replaceAll('/', '.') ?? ''} ${error?.message ?? 'is not valid'}`);
}

export function optionalText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
