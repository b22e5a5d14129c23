import { own } from '../../support/text.js';
import type { Steps } from './steps.js';

const METHODS: Record<string, [verb: string, object: string]> = {
  dropDatabase: ['drop', 'database'],
  drop: ['drop', 'collection'],
  dropIndexes: ['drop', 'index'],
  dropUser: ['drop', 'user'],
  dropAllUsers: ['drop', 'user'],
  deleteMany: ['delete', 'collection'],
  remove: ['delete', 'collection'],
  updateMany: ['update', 'collection'],
};

export function readMongo(source: string, steps: Steps): void {
  const tokens = source.match(/\/\/.*|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|\w+|\S/g) ?? [];
  for (const [index, token] of tokens.entries()) {
    const method = own(METHODS, token);
    if (!method || tokens[index - 1] !== '.' || tokens[index + 1] !== '(') continue;
    const [verb, object] = method;
    const filtered = verb !== 'drop' && tokens[index + 2] !== ')' && tokens[index + 3] !== '}';
    steps.addStatement({ language: 'mongo', verb, object, target: tokens[index - 2] ?? '', filtered, text: source });
  }
}
