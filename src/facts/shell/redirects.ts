import type { HereDoc, Redirection } from 'unbash';
import { recordSend } from '../effects.js';
import { readFiles, writeFiles } from '../files.js';
import { type Result, type Scope, siteOf } from './scope.js';
import { expandDocument, expandText, expandWord } from './words.js';

/** Where a descriptor leads: the surrounding output, the conversation, or files. */
type Outlet = 'output' | 'conversation' | { words: string[]; append: boolean };

const SOCKET = /^\/dev\/(?:tcp|udp)\/([^/]+)/;

function documentText({ body, delimiter, operator }: HereDoc, scope: Scope): string {
  let { text } = body;
  if (!delimiter?.quoted) {
    text = body.parts
      ? expandDocument(body.parts, scope)
      : text.replace(/\\([$`\\\n])/g, (_, escaped) => (escaped === '\n' ? '' : escaped));
  }
  return operator === '<<-' ? text.replace(/^\t+/gm, '') : text;
}

function inputFrom(word: string, scope: Scope): string {
  const host = SOCKET.exec(word)?.[1];
  if (host !== undefined) recordSend(siteOf(scope), host);
  return word === '/dev/null' ? '' : readFiles(siteOf(scope), word);
}

/** Follows `run` with its input and output redirected. Of the descriptors, only 0 and 1 carry data here. */
export function withRedirects(redirects: readonly Redirection[], scope: Scope, run: (scope: Scope) => Result): Result {
  if (redirects.length === 0) return run(scope);
  const outlets = new Map<number, Outlet>([[1, 'output']]);
  const opened: Exclude<Outlet, string>[] = [];
  let { input } = scope;
  let socket = false;

  for (const redirect of redirects) {
    const given =
      redirect.descriptor?.type === 'FileDescriptor' ? redirect.descriptor.value : redirect.descriptor && -1;
    if (redirect.type !== 'Redirect') {
      const text =
        redirect.type === 'HereDoc'
          ? documentText(redirect, scope)
          : `${redirect.target ? expandText(redirect.target, scope) : ''}\n`;
      input = { text: given ? input.text + text : text };
      continue;
    }
    const { operator } = redirect;
    const words = redirect.target ? expandWord(redirect.target, scope) : [];
    const [word = ''] = words;
    socket ||= SOCKET.test(word);
    if (operator.endsWith('&') && /^(\d+-?|-)$/.test(word)) {
      if (operator === '>&') outlets.set(given ?? 1, outlets.get(Number.parseInt(word, 10)) ?? 'conversation');
    } else if (operator === '<' || operator === '<&') {
      input = { text: (given ? input.text : '') + words.map((each) => inputFrom(each, scope)).join('') };
    } else {
      const outlet = { words, append: operator.endsWith('>>') || operator === '<>' };
      if (operator === '<>') input = { text: inputFrom(word, scope) };
      opened.push(outlet);
      outlets.set(given ?? (operator === '<>' ? 0 : 1), outlet);
    }
  }

  const first = scope.analysis.commands.length;
  const result = run({ ...scope, input });
  if (socket) scope.analysis.commands[first]?.traits.push('on-socket');

  const stdout = outlets.get(1);
  if (stdout === 'conversation') scope.analysis.unknowns.flow(result.output, 'conversation');
  let output = stdout === 'output' ? result.output : '';
  for (const outlet of opened) {
    const content = outlet === stdout ? result.output : scope.analysis.unknowns.mark('output', '…');
    for (const word of outlet.words) {
      const shown = writeFiles(siteOf(scope), word, content, { modes: outlet.append ? ['append'] : [] });
      if (outlet === stdout) output += shown;
    }
  }
  return { ...result, output };
}
