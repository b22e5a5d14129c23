// Makes a rule set of a layer's compiled rules. Its checks and rewrites work only if the layer is trusted.
import { gather } from '../../support/lists.js';
import type { LayerName } from '../../types/decision.js';
import type { Facts } from '../../types/facts.js';
import type { RuleContext, RuleSet } from '../../types/rules.js';
import { topicsOf } from '../routing.js';
import { runChecks } from './checks/run.js';
import { COMPILED_RULES_VERSION, type CompiledRules, type DataRule } from './compiled.js';
import { evaluateRules, matchOf, type Outcome } from './data/evaluate.js';
import { prefilterTest } from './data/prefilter.js';
import { fieldsOf } from './fields.js';
import { openRego } from './rego/open.js';

export interface LayerRights {
  layer: LayerName;
  /** May run checks and rewrite calls. An untrusted layer's rules can only object. */
  trusted: boolean;
}

/** What a layer holds that takes effect only once it is trusted, as short phrases. */
export function needsTrust({ rules }: CompiledRules): string[] {
  return rules.flatMap(({ info, check, rewrite }) =>
    check || rewrite ? [`the ${check ? 'check' : 'rewrite'} ${info.id}`] : [],
  );
}

export function openRules(compiled: CompiledRules, { layer, trusted }: LayerRights): RuleSet {
  const { version, rules, routes } = compiled;
  if (version !== COMPILED_RULES_VERSION) {
    throw new Error(`the ${layer} layer's rules were compiled by another version of hookgate (format ${version})`);
  }
  const rego = compiled.rego && openRego(compiled.rego, layer, trusted);
  const checks = trusted ? rules.filter(({ check }) => check) : [];
  const others = rules.filter(({ check }) => !check);
  const byId = new Map(rules.map((rule) => [rule.info.id, rule]));
  const byTopic = new Map(
    Object.entries(routes).map(([topic, ids]) => [topic, ids.flatMap((id) => byId.get(id) ?? [])]),
  );

  function tryRules(candidates: DataRule[], facts: Facts, context: RuleContext): Outcome[] {
    if (candidates.length === 0) return [];
    const reached = new Set<DataRule>();
    for (const topic of topicsOf(facts)) for (const rule of byTopic.get(topic) ?? []) reached.add(rule);
    if (reached.size === 0) return [];
    const mayMatch = prefilterTest(facts, fieldsOf(context.action));
    const routed = candidates.filter(
      (rule) => reached.has(rule) && rule.events.includes(facts.event) && mayMatch(rule.sieve),
    );
    return routed.length > 0 ? evaluateRules(routed, facts, context) : [];
  }

  /** Rules may refuse the end of a turn only once in a row. Otherwise the agent could never finish. */
  const isLetGo = ({ action }: RuleContext): boolean => action.event === 'stop' && action.stopHookActive === true;

  const ruleSet: RuleSet = {
    layer,
    rules: () => [...rules.map(({ info }) => info), ...(rego?.rules() ?? [])],
    evaluate(facts, context) {
      if (isLetGo(context)) return [];
      const matches = gather(tryRules(others, facts, context), (outcome) =>
        outcome.subjects.map((subject) =>
          matchOf(trusted ? outcome : { ...outcome, rewrite: undefined }, subject, layer, context),
        ),
      );
      return [...matches, ...(rego?.evaluate(facts, context) ?? [])];
    },
  };
  if (checks.length === 0) return ruleSet;
  return {
    ...ruleSet,
    runChecks: (facts, context, permit) =>
      isLetGo(context) ? [] : runChecks(tryRules(checks, facts, context), layer, facts, context, permit),
  };
}
