import type { Step } from '../../types/step.js';

const FILE_HEADER = /^--- ([^\t\n]+)[^\n]*\n\+\+\+ ([^\t\n]+)/gm;

/** Takes off quotes, and the `a/` or `b/` that git puts before a name. */
const nameOf = (written: string): string => written.replace(/^"?(?:[ab]\/)?|"$/g, '');

/** The files that a unified diff changes. */
export function diffSteps(diff: string): Step[] {
  return [...diff.matchAll(FILE_HEADER)].map(([, before = '', after = '']) =>
    after === '/dev/null'
      ? { kind: 'delete', path: nameOf(before), recursive: false }
      : { kind: 'write', path: nameOf(after), edit: true },
  );
}
