import type { Action } from '../../types/action.js';
import type { Decision } from '../../types/decision.js';
import type { Answer, Host } from '../../types/host.js';
import { type Dialect, readPayload } from '../payload.js';
import { answerWith, replyTo, specificOutput } from '../reply.js';
import { call } from '../translate.js';

const DIALECT: Dialect = {
  host: 'claude-code',
  translate: ({ name, input }) => call(name, input),
  rewritesAt: 'PreToolUse',
};

function answer(decision: Decision, action: Action | undefined): Answer {
  // A skill's inline command has no approval prompt, and its answer takes no context.
  const inSkill = action?.hostEvent === 'PreSkillShellCommand';
  const reply = replyTo(decision, action, !inSkill);
  // With no action the event is unknown, so the answer carries both ways of refusing.
  const permission = !action || action.event === 'tool' ? reply.stop : undefined;
  const blocks = action?.event !== 'tool' && reply.stop !== undefined;
  const hookSpecificOutput = specificOutput(action?.hostEvent ?? 'PreToolUse', {
    permissionDecision: permission,
    permissionDecisionReason: permission && reply.reason,
    suppressOriginalPrompt: (blocks && action?.event === 'prompt') || undefined,
    updatedInput: reply.input,
    updatedToolOutput: decision.redactedOutput,
    additionalContext: inSkill ? undefined : reply.forModel,
  });
  const body = { systemMessage: reply.forPerson, hookSpecificOutput };
  return answerWith(blocks ? { decision: 'block', reason: reply.reason, ...body } : body, reply, action);
}

export const claudeCodeHook: Host = {
  name: 'claude-code',
  neverRefused: { events: ['Stop', 'SubagentStop', 'TeammateIdle', 'TaskCompleted', 'SessionStart', 'SessionEnd'] },
  read: (payload) => readPayload(payload, DIALECT),
  answer,
};
