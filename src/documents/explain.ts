// Puts a validator's errors into words for the person who wrote the file.
import type { ErrorObject } from 'ajv';
import { own } from '../support/text.js';
import { type Places, pointerOf } from './coerce.js';
import { type Problem, quoted, suggest } from './problem.js';
import { choicesOf, keysOf } from './schema.js';

/** `pointer` is the part of the document at fault. */
export type Fault = Pick<Problem, 'message' | 'suggestion'> & { pointer: string };

const TYPES: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  array: 'a list',
  object: 'a map of "key: value" lines',
};

/** These only say that no branch fitted, or that one branch is of another type. */
const VAGUE = ['anyOf', 'oneOf', 'if', 'type', 'propertyNames'];

function subjectOf(pointer: string): string {
  const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const name = keys.findLast((key) => !/^\d*$/.test(key));
  if (name === undefined) return pointer === '' ? 'the file' : 'this entry';
  return name === keys.at(-1) ? quoted(name) : `this entry of ${quoted(name)}`;
}

function faultOf(
  { keyword, instancePath: pointer, params, message, propertyName }: ErrorObject,
  places: Places,
): Fault {
  const { forms = [], value } = places.get(pointer) ?? {};
  const subject = subjectOf(pointer);
  const suggestion = forms.find((form) => form.description)?.description;
  if (keyword === 'additionalProperties' || propertyName !== undefined) {
    const key: string = propertyName ?? params.additionalProperty;
    const known: string[] = params.allowedValues ?? keysOf(forms);
    return {
      pointer: pointer + pointerOf([key]),
      message: `unknown key ${quoted(key)}`,
      suggestion: known.length > 0 ? suggest(key, known) : suggestion,
    };
  }
  if (/^(?:\/\d+)?\/version$/.test(pointer) && Number(value) > 1) {
    return { pointer, message: `version ${value} is newer than this hookgate reads`, suggestion: 'Upgrade hookgate.' };
  }
  if (keyword === 'required') return { pointer, message: `${subject} needs ${quoted(params.missingProperty)}` };
  if (choicesOf(forms).length > 0 && typeof value !== 'object') {
    const choices = [...new Set(choicesOf(forms).map(String))];
    return { pointer, message: `${subject} cannot be ${quoted(value)}`, suggestion: suggest(String(value), choices) };
  }
  if (keyword !== 'type') return { pointer, message: `${subject} ${message}`, suggestion };
  const types = new Set(forms.flatMap((form) => form.type ?? []).flatMap((type) => own(TYPES, type) ?? []));
  return { pointer, message: `${subject} must be ${[...types].join(', or ')}`, suggestion };
}

/** One fault for each place, the most exact that there is. */
export function explainErrors(errors: ErrorObject[], places: Places): Fault[] {
  const ranked = errors
    .map((error) => ({ ...faultOf(error, places), keyword: error.keyword }))
    .sort((a, b) => Number(VAGUE.includes(a.keyword)) - Number(VAGUE.includes(b.keyword)));
  const pointers = ranked.map(({ pointer }) => pointer);
  const parents = new Set(
    pointers.flatMap((pointer) => [...pointer.matchAll(/\//g)].map(({ index }) => pointer.slice(0, index))),
  );
  return ranked
    .filter(({ pointer }, index) => !parents.has(pointer) && pointers.indexOf(pointer) === index)
    .map(({ keyword: _, ...fault }) => fault);
}
