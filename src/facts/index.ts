import { NOTHING_TO_REDACT } from '../secrets/facts-redaction.js';
import { type SecretScan, scanAction } from '../secrets/index.js';
import { remembered } from '../support/lazy.js';
import { shorten } from '../support/text.js';
import type { Action, Operation } from '../types/action.js';
import { FACTS_VERSION, type Facts } from '../types/facts.js';
import type { Policy } from '../types/policy.js';
import type { UnsavedWork } from '../types/undo.js';
import type { Workspace } from '../types/workspace.js';
import { Analysis } from './analysis.js';
import { LIMITS, LimitReached } from './limits.js';
import { assessLosses } from './loss/index.js';
import { unsavedWork } from './loss/project.js';
import { isPlain } from './marks.js';
import { followOperations } from './operations.js';
import { examineSetup } from './setup/index.js';
import { changeStrings, type Quoting } from './strings.js';

/** A command keeps its whole text. Its many effects quote this much of it. */
const QUOTED_LENGTH = 500;
const MANY_EFFECTS = 20;

/** In a longer command, one step that takes the square of a word's length could outlast the limit of time. */
const LONG_COMMAND = 16 << 10;
/** Work that runs this far past that limit is stuck in one computation, and not loading a module, so it can be ended. */
const STUCK_MS = 1000;

export interface Gathered extends Pick<SecretScan, 'redact' | 'redactedOutput'> {
  facts: Facts;
}

function follow(action: Action, analysis: Analysis): void {
  followOperations(action, analysis);
  if (action.event === 'tool' && analysis.setupNotes.length > 0) examineSetup(action, analysis);
  // After the tool has run, the disk no longer shows what would be lost.
  if (action.event === 'tool' && analysis.lossQuestions.length > 0) assessLosses(analysis);
}

const isLongCommand = (operation: Operation): boolean =>
  operation.kind === 'shell' && operation.command.length > LONG_COMMAND;

function analyse(action: Action, analysis: Analysis): void {
  const work = (): void => follow(action, analysis);
  try {
    if (action.operations.some(isLongCommand)) analysis.budget.interruptible(work, STUCK_MS);
    else work();
  } catch (thrown) {
    const overflowed = thrown instanceof RangeError && thrown.message.includes('call stack');
    if (!(thrown instanceof LimitReached) && !overflowed) throw thrown;
    const cause = overflowed ? `it nests more than ${LIMITS.depth} levels deep` : (thrown as Error).message;
    analysis.gaps.push({ kind: 'limit', cause, text: '' });
  }
}

/** Cuts the quotes, now that they are redacted, and drops what branches and loops have found more than once. */
function tidied<Fact extends { text: string }>(facts: Fact[]): Fact[] {
  for (const fact of facts) fact.text = shorten(fact.text, QUOTED_LENGTH);
  return facts.length < 2 ? facts : [...new Map(facts.map((fact) => [JSON.stringify(fact), fact])).values()];
}

/** Works out what an action would do. It runs nothing, and no secret's value is in the facts that it returns. */
export function gatherFacts(action: Action, policy: Policy, workspace: Workspace): Gathered {
  const analysis = new Analysis(policy, workspace, action.cwd);
  if (action.event === 'tool' || action.event === 'prompt' || action.event === 'result') analyse(action, analysis);
  const { commands, effects, statements, secretVariables, packages, settingChanges, gaps, unknowns, local } = analysis;
  const quoting: Quoting = {
    commands,
    effects,
    statements,
    secret_variables: secretVariables,
    packages,
    setting_changes: settingChanges,
    gaps,
  };
  const spelt = (text: string): string => (isPlain(text) ? text : unknowns.spell(text));
  // Thousands of effects may each quote the same long command.
  changeStrings(quoting, effects.length > MANY_EFFECTS ? remembered(spelt) : spelt);
  const facts: Facts = {
    version: FACTS_VERSION,
    event: action.event,
    tool: action.tool?.name ?? '',
    cwd: analysis.cwd,
    home: local.zones.home,
    project: local.zones.project,
    blind: workspace.blind,
    settings: policy.settings,
    commands,
    effects,
    statements,
    secrets: [],
    secret_variables: secretVariables,
    packages,
    setting_changes: settingChanges,
    gaps,
  };

  const writtenText = (path: string): string | undefined => local.disk.entry(path)?.content;
  const scan = scanAction(action, facts, policy.knowledge, workspace, writtenText);
  const { secrets, gaps: unscanned, redact, redactedOutput } = scan;
  gaps.push(...unscanned);
  if (redact !== NOTHING_TO_REDACT) changeStrings(quoting, remembered(redact));
  facts.secrets = secrets;
  facts.effects = tidied(effects);
  facts.statements = tidied(statements.filter((statement) => !statement.rolled_back));
  const rolledBack = tidied(statements.filter((statement) => statement.rolled_back));
  if (rolledBack.length > 0) facts.rolled_back = rolledBack;
  facts.secret_variables = tidied(secretVariables);
  facts.packages = tidied(packages);
  facts.setting_changes = tidied(settingChanges);
  facts.gaps = tidied(gaps);
  return { facts, redact, redactedOutput };
}

/** All the work in the project around `cwd` that is in no commit. */
export function unsavedWorkIn(cwd: string, policy: Policy, workspace: Workspace): UnsavedWork {
  return unsavedWork(new Analysis(policy, workspace, cwd));
}
