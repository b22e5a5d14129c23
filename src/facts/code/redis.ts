import { Scanner } from './scanner.js';
import type { Steps } from './steps.js';

/** Commands whose second word says what they do. */
const FAMILIES = /^(?:acl|client|cluster|config|debug|function|memory|module|script|xgroup)$/;
/** Commands that take options and no key. */
const KEYLESS = /^(?:flushall|flushdb|shutdown)$/;

function quoted(scanner: Scanner): string {
  const quote = scanner.next();
  let text = '';
  for (let next = scanner.next(); next !== '' && next !== quote; next = scanner.next()) {
    text += next === '\\' ? scanner.next() : next;
  }
  return text;
}

function wordsOf(line: string): string[] {
  const scanner = new Scanner(line);
  const words: string[] = [];
  for (scanner.take(/\s+/y); !scanner.done; scanner.take(/\s+/y)) {
    words.push(scanner.sees(/["']/y) ? quoted(scanner) : (scanner.take(/\S+/y) as string));
  }
  return words;
}

/** The leading literal words of each `redis.call` in a Lua script. */
function scriptedCommands(script: string): string[][] {
  const scanner = new Scanner(script);
  const commands: string[][] = [];
  while (!scanner.done) {
    if (scanner.take(/(?:redis|server)\.p?call\s*\(\s*/y)) {
      const words: string[] = [];
      for (; scanner.sees(/["']/y); scanner.take(/[\s,]+/y)) words.push(quoted(scanner));
      commands.push(words);
    } else if (scanner.sees(/["']/y)) quoted(scanner);
    else if (!scanner.take(/\w+/y)) scanner.next();
  }
  return commands;
}

function addCommand([name, ...rest]: string[], text: string, steps: Steps): void {
  if (!name) return;
  const verb = name.toLowerCase().replace(/;$/, '');
  const object = FAMILIES.test(verb) ? (rest.shift() ?? '').toLowerCase() : '';
  const target = KEYLESS.test(verb) || verb === 'auth' || verb === 'eval' ? '' : (rest[0] ?? '');
  steps.addStatement({ language: 'redis', verb, object, target, filtered: target !== '' && target !== '*', text });
}

/** One command a line, as redis-cli reads them. */
export function readRedis(source: string, steps: Steps): void {
  for (const line of source.split(/[\r\n]+/)) {
    const words = wordsOf(line);
    // redis-cli takes a leading number as how often to repeat the command.
    if (/^\d+$/.test(words[0] ?? '')) words.shift();
    if (!/^[a-z]/i.test(words[0] ?? '')) continue;
    addCommand(words, line.trim(), steps);
    if (words[0]?.toLowerCase() !== 'eval') continue;
    const script = /^\s*\w+\s+["']/.test(line) ? (words[1] ?? '') : line;
    for (const command of scriptedCommands(script)) addCommand(command, line.trim(), steps);
  }
}
