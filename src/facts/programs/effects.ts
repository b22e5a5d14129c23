// Turns the `effects` of a program's knowledge into facts.
import { once } from '../../support/lazy.js';
import { lastName } from '../../support/paths.js';
import type { EffectSpec } from '../../types/program.js';
import { copyFiles } from '../copies.js';
import { recordOn, recordSend } from '../effects.js';
import { type Access, deleteFiles, readFiles, writeFiles } from '../files.js';
import { asText } from '../marks.js';
import type { Search } from '../paths/search.js';
import { targetsOf } from '../paths/targets.js';
import { noteSummedUp } from '../shell/guesses.js';
import { asZshGlob } from '../shell/zsh.js';
import type { ProgramCall } from './call.js';
import { discard } from './discard.js';
import { withoutTrailingValues } from './readings.js';
import { applies, matchesAny, passes, select } from './selectors.js';

/** `host:path`, or a URL such as `s3://bucket/key`. One letter before the colon is a Windows drive. */
const REMOTE = /^[^/:]{2,}:/;
const URL = /^[a-z][a-z0-9+.-]+:\/\//i;

export interface Applied {
  /** The content that it read for its output. */
  read: string;
  /** What it wrote to its standard output by name. */
  shown: string;
  output(): string;
}

interface SpecAccess extends Access {
  recursive: boolean;
  modes: string[];
  search: Search;
}

function valuesOf({ line }: ProgramCall, spec: EffectSpec): string[] {
  const { after, except = [] } = spec;
  let values = select(line, spec.on).filter((value) => !matchesAny(except, value));
  if (after !== undefined) {
    // curl's form fields may end in `;type=...`.
    values = values
      .filter((value) => value.includes(after))
      .map((value) => value.slice(value.indexOf(after) + after.length).replace(/;\w+=.*/s, ''));
  }
  if (spec.last_name) values = values.map((value) => lastName(asText(value).replace(/[?#].*/s, '')));
  const folder = select(line, spec.folder).at(-1);
  if (folder !== undefined) values = values.map((value) => (value === '-' ? value : `${folder}/${value}`));
  return values.length === 0 && spec.default !== undefined ? [spec.default] : values;
}

function isRemote({ command }: ProgramCall, word: string): boolean {
  return URL.test(word) || (command.traits.includes('remote-paths') && REMOTE.test(word));
}

function accessOf({ line, command }: ProgramCall, spec: EffectSpec): SpecAccess {
  const globs = select(line, spec.include).map(asText);
  return {
    recursive: typeof spec.recursive === 'string' ? passes(line, spec.recursive) : spec.recursive === true,
    modes: [...(spec.modes ?? []), ...(spec.from && command.traits.includes('keeps-existing') ? ['no-clobber'] : [])],
    search: {
      include: globs.filter((glob) => !glob.startsWith('!')),
      exclude: [
        ...select(line, spec.exclude),
        ...globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
      ],
      hidden: spec.hidden === undefined || passes(line, spec.hidden),
      patterns: select(line, spec.matching),
    },
  };
}

function read(call: ProgramCall, spec: EffectSpec): string {
  const { site, scope } = call;
  const access = accessOf(call, spec);
  const words = valuesOf(call, spec).filter((word) => !isRemote(call, word));
  const { include, exclude, patterns } = access.search;
  site.analysis.budget.spend('text', words.length * (include.length + exclude.length + patterns.length));
  const content = words
    .map((word) => (word === '-' || word === '/dev/stdin' ? scope.input.text : readFiles(site, word, access)))
    .join('');
  if (spec.to === undefined) return content;
  if (spec.to !== 'nowhere') site.analysis.unknowns.flow(content, spec.to);
  return '';
}

function write(call: ProgramCall, spec: EffectSpec, word: string, access: SpecAccess, output: () => string): string {
  const { site, scope, line } = call;
  if (spec.from === undefined || spec.from === 'stdin') {
    const content = spec.from ? scope.input.text : access.modes.includes('empty') ? '' : output();
    return word === '-' ? content : isRemote(call, word) ? '' : writeFiles(site, word, content, access);
  }
  const sources = select(line, spec.from);
  const [fetched, local] = [
    sources.filter((source) => isRemote(call, source)),
    sources.filter((source) => !isRemote(call, source)),
  ];
  for (const source of fetched) recordSend(site, source);
  if (!isRemote(call, word)) {
    const names = fetched.map((source) => `/${output()}/${lastName(source.replace(REMOTE, ''))}`);
    return word === '-' ? '' : copyFiles(site, [...local, ...names], word, access);
  }
  recordSend(site, word);
  for (const source of local)
    site.analysis.unknowns.flow(readFiles(site, source, { ...access, modes: ['copy'] }), 'network');
  return '';
}

function remove(call: ProgramCall, word: string, access: SpecAccess): void {
  const { site } = call;
  noteSummedUp(word, call.scope);
  if (!isRemote(call, word)) deleteFiles(site, asZshGlob(word), access);
  else if (!URL.test(word)) {
    const machine = site.analysis.remote(word.slice(0, word.indexOf(':')));
    deleteFiles(
      { ...site, machine, cwd: machine.zones.home },
      word.replace(REMOTE, '').replace(/^~\/?/, '') || '.',
      access,
    );
  }
}

/** Any effect but a read. */
function applyChange(call: ProgramCall, spec: EffectSpec, applied: Applied): void {
  const { site } = call;
  if (spec.kind === 'discard') discard(call, spec, valuesOf(call, spec));
  if (spec.kind === 'discard' || spec.kind === 'read') return;
  const access = accessOf(call, spec);
  for (const word of valuesOf(call, spec)) {
    if (spec.kind === 'write') applied.shown += write(call, spec, word, access, applied.output);
    else if (spec.kind === 'delete') remove(call, word, access);
    else if (spec.kind === 'send') recordSend(site, word);
    else {
      const { recursive, modes } = access;
      for (const target of targetsOf(site, word)) recordOn(site, spec.kind, target, { recursive, modes });
    }
  }
}

/** `makeOutput` gives the mark of the program's own output, from what it read. */
export function applyEffects(call: ProgramCall, makeOutput: (read: string) => string): Applied {
  const { line, command, site } = call;
  const { effects = [], sends = [] } = line.grammar.spec;
  const specs = effects.filter((spec) => applies(line, spec));
  const content = specs
    .filter((spec) => spec.kind === 'read' && !(command.dry_run && spec.to))
    .map((spec) => read(call, spec))
    .join('');
  const applied: Applied = { read: content, shown: '', output: once(() => makeOutput(content)) };
  if (command.dry_run) return applied;

  for (const { on, except = [] } of sends) {
    for (const value of select(line, on)) if (!matchesAny(except, value)) site.analysis.unknowns.flow(value, 'network');
  }
  for (const spec of specs) applyChange(call, spec, applied);
  for (const other of withoutTrailingValues(line)) {
    const onLast = effects.filter((spec) => spec.on === 'operands[-1]' && applies(other, spec));
    for (const spec of onLast) applyChange({ ...call, line: other }, spec, applied);
  }
  return applied;
}

/** A program that the knowledge lacks may do anything with a credential file that it is given. */
export function assumeReads({ line, site }: ProgramCall): void {
  const { disk } = site.machine;
  for (const word of line.operands.filter(
    (operand) => !line.doubtful.has(operand) && /^[^\n]{1,4096}$/.test(operand),
  )) {
    for (const target of targetsOf(site, word)) {
      if (target.zone !== 'credential' || !(disk.workspace.blind || disk.entry(target.path))) continue;
      recordOn(site, 'read', target, { modes: ['assumed'] });
    }
  }
}
