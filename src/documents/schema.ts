import { own } from '../support/text.js';

/** The part of JSON Schema that says how to read a value. The validator enforces the rest. */
export interface Schema {
  $ref?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  properties?: Record<string, Schema | boolean>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
}

/** Every form that one place in a document may take. Empty when the schema says nothing of it. */
export type Forms = Schema[];

export function formsOf(schema: Schema | boolean | undefined, root: Schema): Forms {
  if (typeof schema !== 'object') return [];
  const target = schema.$ref
    ?.split('/')
    .slice(1)
    .reduce<unknown>((node, key) => own(node as Record<string, unknown>, decodeURIComponent(key)), root);
  const branches = [target as Schema, ...(schema.anyOf ?? []), ...(schema.oneOf ?? []), ...(schema.allOf ?? [])];
  return [schema, ...branches.flatMap((branch) => formsOf(branch, root))];
}

export const admits = (forms: Forms, type: string): boolean => forms.some((form) => [form.type].flat().includes(type));

export const keysOf = (forms: Forms): string[] => [
  ...new Set(forms.flatMap((form) => Object.keys(form.properties ?? {}))),
];

export const choicesOf = (forms: Forms): unknown[] =>
  forms.flatMap((form) => form.enum ?? (form.const === undefined ? [] : [form.const]));

export const admitsScalar = (forms: Forms): boolean =>
  choicesOf(forms).length > 0 || ['string', 'boolean', 'number', 'integer'].some((type) => admits(forms, type));

export const itemForms = (forms: Forms, root: Schema): Forms => forms.flatMap((form) => formsOf(form.items, root));

export function propertyForms(forms: Forms, key: string, root: Schema): Forms {
  return forms.flatMap((form) => {
    const patterned = Object.entries(form.patternProperties ?? {}).find(([pattern]) => new RegExp(pattern).test(key));
    return formsOf(own(form.properties, key) ?? patterned?.[1] ?? form.additionalProperties, root);
  });
}
