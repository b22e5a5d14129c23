import type { Command } from '../../types/facts.js';
import type { Site } from '../analysis.js';
import type { Result, Scope } from '../shell/scope.js';
import type { Line } from './options.js';

/** One run of a program. */
export interface Call {
  args: string[];
  line: Line;
  command: Command;
  /** In the folder that the program works in. */
  scope: Scope;
  site: Site;
}

/** The mechanism behind a `model` in the knowledge. `undefined` leaves the output unknown. */
export type Model = (call: Call) => Result | undefined;
