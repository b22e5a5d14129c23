import type { HereDoc, Redirection } from 'unbash';
import { recordSend } from '../effects.js';
import { readFiles, SOCKET, writeFiles } from '../files.js';
import { changed, type Result, type ShellScope, siteOf } from './scope.js';
import { descriptorName } from './state.js';
import { expandDocument, expandText, expandWord } from './words.js';

/** Where a descriptor leads: the surrounding output, the conversation, or files. */
type Outlet = 'output' | 'conversation' | { words: string[]; append: boolean };

function documentText({ body, delimiter, operator }: HereDoc, scope: ShellScope): string {
  let { text } = body;
  if (!delimiter?.quoted) {
    text = body.parts
      ? expandDocument(body.parts, scope)
      : text.replace(/\\([$`\\\n])/g, (_, escaped) => (escaped === '\n' ? '' : escaped));
  }
  return operator === '<<-' ? text.replace(/^\t+/gm, '') : text;
}

function inputFrom(word: string, scope: ShellScope): string {
  const host = SOCKET.exec(word)?.[1];
  if (host !== undefined) recordSend(siteOf(scope), host);
  return word === '/dev/null' ? '' : readFiles(siteOf(scope), word);
}

/** What the redirections of one command set up. Only descriptors 0 and 1 carry data into and out of it. */
interface Plan {
  /** By descriptor. One chosen by the shell, as in `{name}<file`, is -1. */
  inputs: Map<number, string>;
  outlets: Map<number, Outlet>;
  opened: Exclude<Outlet, string>[];
  socket: boolean;
}

function addRedirect(plan: Plan, redirect: Redirection, scope: ShellScope): void {
  const { inputs, outlets } = plan;
  const { descriptor } = redirect;
  const given = descriptor?.type === 'FileDescriptor' ? descriptor.value : descriptor && -1;
  if (redirect.type === 'HereDoc') inputs.set(given ?? 0, documentText(redirect, scope));
  if (redirect.type === 'HereString')
    inputs.set(given ?? 0, `${redirect.target ? expandText(redirect.target, scope) : ''}\n`);
  if (redirect.type !== 'Redirect') return;

  const { operator } = redirect;
  const words = redirect.target ? expandWord(redirect.target, scope) : [];
  const [word = ''] = words;
  plan.socket ||= SOCKET.test(word);
  if (operator.endsWith('&') && /^(\d+-?|-)$/.test(word)) {
    const copied = Number.parseInt(word, 10);
    const held = inputs.get(copied) ?? scope.state.value(descriptorName(copied));
    if (operator === '>&') outlets.set(given ?? 1, outlets.get(copied) ?? 'conversation');
    else if (held !== undefined) inputs.set(given ?? 0, held);
    return;
  }
  if (operator.startsWith('<')) inputs.set(given ?? 0, words.map((each) => inputFrom(each, scope)).join(''));
  if (operator === '<' || operator === '<&') return;
  const outlet = { words, append: operator.endsWith('>>') || operator === '<>' };
  plan.opened.push(outlet);
  outlets.set(given ?? (operator === '<>' ? 0 : 1), outlet);
}

/** Follows `run` with its input and output redirected. */
export function withRedirects(
  redirects: readonly Redirection[],
  scope: ShellScope,
  run: (scope: ShellScope) => Result,
): Result {
  if (redirects.length === 0) return run(scope);
  const plan: Plan = { inputs: new Map(), outlets: new Map([[1, 'output']]), opened: [], socket: false };
  for (const redirect of redirects) addRedirect(plan, redirect, scope);
  const { inputs, outlets, opened, socket } = plan;

  // Other descriptors are kept for later commands, as after `exec 3<file`, and `read -u` may take from them now.
  let { state } = scope;
  for (const [descriptor, text] of inputs)
    if (descriptor !== 0) state = state.set(descriptorName(descriptor), text, true);
  const input =
    inputs.size > 0 ? { text: inputs.get(0) ?? scope.input.text + [...inputs.values()].join('') } : scope.input;

  const first = scope.analysis.commands.length;
  const result = run(changed(scope, { state, input }));
  if (socket) scope.analysis.commands[first]?.traits.push('on-socket');

  const stdout = outlets.get(1);
  if (stdout === 'conversation') scope.analysis.unknowns.flow(result.output, 'conversation');
  let output = stdout === 'output' ? result.output : '';
  for (const outlet of opened) {
    const content = outlet === stdout ? result.output : scope.analysis.unknowns.mark('output', '…');
    for (const word of outlet.words) {
      const shown = writeFiles(siteOf(scope), word, content, {
        modes: outlet.append ? ['append'] : [],
        redirected: true,
      });
      if (outlet === stdout) output += shown;
    }
  }
  return { ...result, output };
}
