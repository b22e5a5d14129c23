// What rules do besides objecting: rewriting a call, adding context, and running checks.
import { operationsOf } from '../hosts/tools.js';
import { gather } from '../support/lists.js';
import type { Action } from '../types/action.js';
import type { Policy } from '../types/policy.js';
import type { Match } from '../types/rules.js';
import { exceptionFor, standingOf } from '../verdict/layers.js';

/** Under `observe` the gate changes nothing. Neither does a rule that is switched off, or that an exception clears. */
export function mayAct(match: Match, policy: Policy): boolean {
  if (policy.enforcement === 'observe') return false;
  const standing = standingOf(match, policy);
  const { cleared } = exceptionFor(match, standing, policy);
  // An exception for one call is used up only by a finding, so that finding must come about.
  return !standing.off && (cleared === undefined || cleared.spends !== undefined);
}

const isSameRule = (a: Match, b: Match | undefined): boolean => a.layer === b?.layer && a.rule.id === b.rule.id;

/**
 * Picks the rewrite to make next, if any. Each rule rewrites once, so that two rules cannot go back and forth.
 * A rule does not object to what it has just written. If a later rule undoes its work, it objects with its verdict.
 */
export function nextRewrite(
  action: Action,
  fired: Match[],
  done: Match[],
  policy: Policy,
): { next?: Match; matches: Match[] } {
  const matches = fired.filter((match) => !(match.rewrite && isSameRule(match, done.at(-1))));
  const isDue = (match: Match): boolean =>
    match.rewrite !== undefined && !done.some((other) => isSameRule(match, other)) && mayAct(match, policy);
  return { next: action.canRewrite ? matches.find(isDue) : undefined, matches };
}

export function withInput(action: Action, input: Record<string, unknown>): Action {
  const tool = { name: action.tool?.name ?? '', input };
  return { ...action, tool, operations: operationsOf(tool) };
}

/** The model is told of each rewrite, as it would otherwise believe that its own call had run. */
export function contextOf(matches: Match[], rewrites: Match[], policy: Policy): string[] | undefined {
  const told = rewrites.map(({ rule }) => `hookgate rewrote this call (${rule.id}): ${rule.reason}`);
  const added = gather([...rewrites, ...matches], (match) =>
    match.context && mayAct(match, policy) ? [match.context] : [],
  );
  return told.length + added.length > 0 ? [...new Set([...told, ...added])] : undefined;
}
