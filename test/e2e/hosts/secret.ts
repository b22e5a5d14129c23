import { randomBytes } from 'node:crypto';

/** A key that the gate recognises and that no client hides by itself, and a text that it stands in. */
export function madeUpSecret() {
  const value = ['sk', 'live', `Zq${randomBytes(15).toString('hex')}`].join('_');
  return { value, text: `before ${value} after-the-key` };
}

/** A command that prints the text, which neither the command nor any file holds as it is. */
export const printing = (text) => `echo ${[...text].reverse().join('')} | rev`;
