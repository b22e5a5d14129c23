import type { ToolCall } from '../../types/action.js';
import type { Knowledge } from '../../types/knowledge.js';
import type { Step } from '../../types/step.js';
import { LimitReached, MAX_SOURCE_LENGTH } from './limits.js';
import { readMongo } from './mongo.js';
import { readRedis } from './redis.js';
import { readSql } from './sql/index.js';
import { Steps } from './steps.js';

function collect(read: (steps: Steps) => void): Step[] {
  const steps = new Steps();
  try {
    read(steps);
    return steps.list;
  } catch (thrown) {
    if (!(thrown instanceof LimitReached)) throw thrown;
    return [...steps.list, { kind: 'gap', gap: 'limit', cause: thrown.message }];
  }
}

/** What source text in a language other than the shell's would do. `args` are the script's own arguments. */
export function readCode(language: string, source: string, _args: string[], _knowledge: Knowledge): Step[] {
  return collect((steps) => {
    if (source.length > MAX_SOURCE_LENGTH) throw new LimitReached('the code is longer than 1 MB');
    if (language === 'sql') readSql(source, steps);
    if (language === 'redis') readRedis(source, steps);
    if (language === 'mongo') readMongo(source, steps);
  });
}

/** What a call to an MCP tool, or any other tool that no host knows, would do. */
export function readCall(_tool: ToolCall, _knowledge: Knowledge): Step[] {
  return [];
}
