import { builtInCall, type Entry, keyed, type Node, nameNode, textNode, UNKNOWN_NODE } from '../nodes.js';
import { piped, plainText, redirected, type WindowsParser } from './parser.js';
import { readList, readWord, skipSpace } from './powershell-values.js';

/** Every cmdlet takes these, in the notation of the knowledge. */
const COMMON =
  'whatif|wi confirm|cf verbose|vb debug erroraction|ea= warningaction|wa= errorvariable|ev= outvariable|ov=';
const COMMAND_END = /$|[\n;|)}]|&/y;

/** A parameter's name, or a value. `-Name:value` is both. */
interface Word {
  name?: string;
  value?: Node;
}

interface CmdletParameter {
  spellings: string[];
  takes: 'nothing' | 'value' | 'position';
}

function parametersOf(notation: string): CmdletParameter[] {
  return notation
    .split(' ')
    .filter(Boolean)
    .map((text) => ({
      spellings: text.replace(/[=#]$/, '').split('|'),
      takes: text.endsWith('#') ? 'position' : text.endsWith('=') ? 'value' : 'nothing',
    }));
}

/** Gives each value its parameter's name, as PowerShell does for abbreviations and positions. */
function bind(words: Word[], notation: string | undefined): Entry[] {
  const parameters = parametersOf(`${notation ?? ''} ${COMMON}`);
  const named = new Map<string, Node>();
  const positional: Node[] = [];
  const tables: Entry[] = [];
  for (let index = 0; index < words.length; index++) {
    const { name: written, value } = words[index] as Word;
    const name = written?.toLowerCase();
    if (name === undefined) {
      const splatted = /^@(\w+)$/.exec(plainText(value) ?? '')?.[1];
      if (splatted) tables.push({ value: nameNode(`$${splatted.toLowerCase()}`), spread: true });
      else if (plainText(value) !== '--') positional.push(value as Node);
      continue;
    }
    const parameter =
      parameters.find(({ spellings }) => spellings.includes(name)) ??
      parameters.find(({ spellings }) => spellings.some((spelling) => spelling.startsWith(name)));
    // A function of the script's own has no notation, and its parameters are taken to have values.
    const takesNext =
      (parameter ? parameter.takes !== 'nothing' : notation === undefined) && !value && !words[index + 1]?.name;
    named.set(parameter?.spellings[0] ?? name, (takesNext ? words[++index]?.value : value) ?? nameNode('$true'));
  }
  for (const {
    spellings: [name = ''],
    takes,
  } of parameters) {
    if (takes === 'position' && !named.has(name) && positional.length > 0) named.set(name, positional.shift() as Node);
  }
  return [
    ...tables,
    ...positional.map((value) => ({ value })),
    ...[...named].map(([name, value]) => keyed(name, value)),
  ];
}

function commandNode(parser: WindowsParser, head: Node, words: Word[], input: Node | undefined): Node {
  const written =
    head.kind === 'name'
      ? parser.constants.get(head.name)
      : (parser.constants.get(plainText(head) ?? '') ?? plainText(head));
  const name = written?.toLowerCase().replace(/^microsoft\.powershell\.\w+\\/, '') ?? '';
  if (parser.defined.has(name)) return { kind: 'call', callee: nameNode(name), args: bind(words, undefined) };
  const notation = parser.library.get(name)?.parameters;
  if (notation !== undefined) {
    const args = bind(words, notation);
    const argument = (wanted: string): Node | undefined => args.find(({ key }) => plainText(key) === wanted)?.value;
    const alias = /^(?:set-alias|new-alias|sal|nal)$/.test(name) ? plainText(argument('name')) : undefined;
    if (alias) parser.constants.set(alias, plainText(argument('value')));
    const whatIf = argument('whatif');
    if (whatIf?.kind === 'name' && whatIf.name === '$true') return builtInCall('discard', [input ?? UNKNOWN_NODE]);
    return builtInCall(name, [], [...args, ...piped(input)]);
  }
  if (name.endsWith('.ps1')) return builtInCall('script', [head]);
  const argv = words.map(({ name: option, value }): Node => {
    if (option === undefined) return value as Node;
    return value ? { kind: 'text', parts: [`-${option}:`, value] } : textNode(`-${option}`);
  });
  return builtInCall('native', [head, ...argv], piped(input));
}

/** Takes a redirection, if one follows, and returns what applies it. */
export function readRedirection(parser: WindowsParser): ((value: Node) => Node) | undefined {
  if (parser.take(/[1-6*]>&[12]/y)) return (value) => value;
  const operator = parser.take(/[1-6*]?>>?/y);
  if (!operator) return undefined;
  skipSpace(parser);
  const target = readWord(parser);
  return (value) => redirected(value, operator, target);
}

export function readCommand(parser: WindowsParser, input: Node | undefined): Node {
  if (parser.take(/&|\.(?=[\s({$"'])/y)) skipSpace(parser);
  const head = readWord(parser);
  const words: Word[] = [];
  const redirections: ((value: Node) => Node)[] = [];
  for (skipSpace(parser); !parser.sees(COMMAND_END); skipSpace(parser)) {
    const start = parser.position;
    const redirection = readRedirection(parser);
    const parameter = redirection ? undefined : parser.match(/[-–—]([A-Za-z]+)(?:(:)|(?=[\s;|)}]|$))/y);
    if (redirection) redirections.push(redirection);
    else if (parameter)
      words.push({ name: parameter[1], value: parameter[2] ? readList(parser, readWord) : undefined });
    else if (!parser.skip('--%')) words.push({ value: readList(parser, readWord) });
    if (parser.position === start) parser.next();
  }
  return redirections.reduce((value, redirect) => redirect(value), commandNode(parser, head, words, input));
}
