// A word as the shell would pass it on: braces, tilde, expansions, field splitting and quote removal.
import { forEachChild, type SyntaxNode, type Word, type WordPart } from 'unbash';
import { gather } from '../../support/lists.js';
import { WORD_COST } from '../limits.js';
import { asGlob, CLASS } from '../marks.js';
import { calculate } from './arithmetic.js';
import { expandBraces } from './braces.js';
import { expandParameter } from './parameters.js';
import { cwdOf, type ShellScope } from './scope.js';
import { substitute, substituteProcess } from './substitutions.js';
import { variableText } from './variables.js';
import { expandUnbraced, extendedGlobText } from './zsh.js';

/** What an expansion or a quoted part gave. It has several values for `"$@"`, and perhaps none. */
interface Piece {
  values: readonly string[];
  quoted: boolean;
}

/** A word's unquoted text as written, with NUL, an index and NUL in place of each piece. */
interface Template {
  text: string;
  pieces: Piece[];
}

/** Follows every substitution below a node whose value does not matter. */
export function followSubstitutions(node: SyntaxNode, scope: ShellScope): void {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === 'CommandExpansion' || next.type === 'ArithmeticCommandExpansion') substitute(next, scope);
    else if (next.type === 'ProcessSubstitution') substituteProcess(next, scope);
    else forEachChild(next, (child) => void pending.push(child));
  }
}

function valuesOf(part: WordPart, scope: ShellScope): readonly string[] {
  switch (part.type) {
    case 'SimpleExpansion':
    case 'ParameterExpansion':
      return expandParameter(part, scope);
    case 'CommandExpansion':
      return [substitute(part, scope)];
    case 'ProcessSubstitution':
      return [substituteProcess(part, scope)];
    case 'ArithmeticExpansion':
      return [
        calculate(part.expression, scope)?.toString() ?? scope.analysis.unknowns.mark('name', part.text.slice(0, 40)),
      ];
    case 'AnsiCQuoted':
      return [part.value.split('\0', 1)[0] as string];
    default:
      return ['value' in part ? part.value : part.text];
  }
}

function addParts(template: Template, parts: readonly WordPart[], scope: ShellScope): void {
  const add = (values: readonly string[], quoted: boolean): void => {
    template.text += `\0${template.pieces.push({ values, quoted }) - 1}\0`;
  };
  for (const part of parts) {
    if (part.type === 'DoubleQuoted' || part.type === 'LocaleString') {
      if (part.parts.length === 0) add([''], true);
      for (const inner of part.parts) add(valuesOf(inner, scope), true);
    } else if (part.type === 'ExtendedGlob') {
      followSubstitutions(part, scope);
      template.text += extendedGlobText(part, template.text, scope);
    } else if ((part.type === 'BraceExpansion' || part.type === 'Glob') && part.parts) {
      template.text += part.text[0];
      addParts(template, part.parts, scope);
      template.text += part.text.at(-1);
    } else if (part.type === 'Literal' || part.type === 'Glob' || part.type === 'BraceExpansion')
      template.text += part.text;
    else add(valuesOf(part, scope), part.type === 'SingleQuoted' || part.type === 'AnsiCQuoted');
  }
}

function templateOf(word: Word, scope: ShellScope): Template {
  const template: Template = { text: word.parts ? '' : word.text, pieces: [] };
  if (word.parts) addParts(template, word.parts, scope);
  template.text = template.text.replace(/\\./gs, (escaped) => (escaped === '\\\n' ? '' : escaped));
  return template;
}

function homeOf(user: string, scope: ShellScope): string {
  if (user === '') return variableText('HOME', scope);
  if (user === '+') return cwdOf(scope);
  if (user === '-') return variableText('OLDPWD', scope);
  const { home } = scope.machine.zones;
  return home.endsWith(`/${user}`) ? home : user === 'root' ? '/root' : `/home/${user}`;
}

/** Makes a piece of a tilde at the start, or after the `=` of a word such as `if=~/disk.img`. */
function withTilde(text: string, pieces: Piece[], scope: ShellScope): string {
  if (!text.includes('~')) return text;
  return text.replace(
    /^(\w+=)?~([\w.+-]*)(?=[/:]|$)/,
    (_, name = '', user) => `${name}\0${pieces.push({ values: [homeOf(user, scope)], quoted: true }) - 1}\0`,
  );
}

function unescaped(text: string, globs: boolean, closesLater: boolean): string {
  const lastClose = closesLater ? text.length : text.lastIndexOf(']');
  return text.replace(
    /\\(.)|[*?[]/gs,
    (sign, escaped, at) => escaped ?? (!globs ? sign : sign !== '[' ? asGlob(sign) : at < lastClose ? CLASS : sign),
  );
}

function splitFields(text: string, pieces: Piece[], scope: ShellScope): string[] {
  const fields: string[] = [];
  let field: string | undefined;
  const end = (): void => {
    if (field !== undefined) fields.push(field);
    field = undefined;
  };
  const separators = scope.state.value('IFS') ?? ' \t\n';
  const chunks = text.split('\0');
  chunks.forEach((chunk, position) => {
    if (position % 2 === 0) {
      if (chunk) field = (field ?? '') + unescaped(chunk, true, position < chunks.length - 1 && text.endsWith(']'));
      return;
    }
    const { values, quoted } = pieces[Number(chunk)] as Piece;
    values.forEach((value, index) => {
      scope.analysis.budget.spend('text', value.length + WORD_COST);
      if (index > 0) end();
      if (quoted) {
        field = (field ?? '') + value;
        return;
      }
      let afterSpace = false;
      for (const character of asGlob(value)) {
        if (!separators.includes(character)) field = (field ?? '') + character;
        else if (/\s/.test(character)) {
          afterSpace ||= field !== undefined;
          end();
          continue;
        } else {
          if (!afterSpace) field ??= '';
          end();
        }
        afterSpace = false;
      }
    });
  });
  end();
  return fields;
}

/** The arguments that a word gives. */
export function expandWord(word: Word, scope: ShellScope): string[] {
  // To zsh, `=rm` is the path of that program.
  if (/^=[a-z][\w.+-]*$/.test(word.text)) return [`/usr/bin/${word.text.slice(1)}`];
  if (/^[\w@%+=:,./-]+$/.test(word.text)) return [word.text];
  const unbraced = expandUnbraced(word.text, scope);
  if (unbraced) return unbraced;
  const { text, pieces } = templateOf(word, scope);
  return gather(text.includes('{') ? expandBraces(text) : [text], (choice) => {
    scope.analysis.budget.spend('text', choice.length + WORD_COST);
    return splitFields(withTilde(choice, pieces, scope), pieces, scope);
  });
}

/** A word where nothing is split, as in an assignment. With `globs`, its unquoted `*` acts as one, as in `case`. */
export function expandText(word: Word, scope: ShellScope, globs = false): string {
  const { text, pieces } = templateOf(word, scope);
  const chunks = withTilde(text, pieces, scope)
    .split('\0')
    .map((chunk, position) => {
      if (position % 2 === 0) return unescaped(chunk, globs, false);
      const { values, quoted } = pieces[Number(chunk)] as Piece;
      scope.analysis.budget.spend(
        'text',
        values.reduce((sum, value) => sum + value.length, 0),
      );
      return globs && !quoted ? asGlob(values.join(' ')) : values.join(' ');
    });
  return chunks.join('');
}

/** The text of a here-document whose delimiter is not quoted. */
export function expandDocument(parts: readonly WordPart[], scope: ShellScope): string {
  return parts
    .map((part) => {
      const text = valuesOf(part, scope).join(' ');
      scope.analysis.budget.spend('text', text.length);
      return text;
    })
    .join('');
}
