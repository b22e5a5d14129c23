import validatePayload from '../generated/claude-code.js';
import { isRecord, own } from '../support/text.js';
import type { Action, EventKind } from '../types/action.js';
import type { Decision } from '../types/decision.js';
import type { Answer, Host } from '../types/host.js';
import { operationsOf } from './tools.js';
import { optionalText, validated } from './validate.js';

interface Payload extends Record<string, unknown> {
  hook_event_name: string;
  cwd?: string;
}

const EVENTS: Record<string, EventKind> = {
  PreToolUse: 'tool',
  PreSkillShellCommand: 'tool',
  UserPromptSubmit: 'prompt',
  PostToolUse: 'result',
  Stop: 'stop',
};

function read(raw: unknown): Action {
  const payload = validated<Payload>(validatePayload, raw);
  const event = own(EVENTS, payload.hook_event_name) ?? 'lifecycle';
  const { tool_name: name, tool_input: input } = payload;
  const tool = typeof name === 'string' && isRecord(input) ? { name, input } : undefined;
  return {
    host: 'claude-code',
    event,
    hostEvent: payload.hook_event_name,
    cwd: payload.cwd || process.cwd(),
    tool,
    operations: tool && (event === 'tool' || event === 'result') ? operationsOf(tool) : [],
    prompt: event === 'prompt' ? optionalText(payload.prompt) : undefined,
    output: payload.tool_response,
    stopHookActive: payload.stop_hook_active === true,
    canRewrite: payload.hook_event_name === 'PreToolUse',
    note: optionalText(payload.error ?? payload.last_assistant_message),
    session: optionalText(payload.session_id),
    turn: optionalText(payload.prompt_id),
    callId: optionalText(payload.tool_use_id),
    subagent: optionalText(payload.agent_id),
    transcriptPath: optionalText(payload.transcript_path),
  };
}

function answer(decision: Decision, action: Action | undefined): Answer {
  const { verdict, message } = decision;
  const stops = verdict === 'deny' || verdict === 'ask';
  const warning = verdict === 'warn' ? [message] : [];
  const body: Record<string, unknown> = {};
  const specific: Record<string, unknown> = {};

  // With no action the event is unknown, so the answer carries both ways of refusing.
  if (stops && (!action || action.event === 'tool')) {
    Object.assign(specific, { permissionDecision: verdict, permissionDecisionReason: message });
  }
  if (stops && action?.event !== 'tool') Object.assign(body, { decision: 'block', reason: message });
  if (stops && action?.event === 'prompt') specific.suppressOriginalPrompt = true;
  if (decision.rewrittenInput && verdict !== 'deny') specific.updatedInput = decision.rewrittenInput;
  if (decision.redactedOutput !== undefined) specific.updatedToolOutput = decision.redactedOutput;

  const forModel = [...warning, ...(decision.context ?? [])].join('\n\n');
  if (forModel && action?.event !== 'stop' && action?.event !== 'lifecycle') specific.additionalContext = forModel;
  const forPerson = [...warning, ...decision.notices].join('\n');
  if (forPerson) body.systemMessage = forPerson;
  if (Object.keys(specific).length > 0) {
    body.hookSpecificOutput = { hookEventName: action?.hostEvent ?? 'PreToolUse', ...specific };
  }

  // Exit 2 still blocks when something else has polluted stdout.
  const blocks = action?.event === 'prompt' ? stops : verdict === 'deny' && action?.event !== 'result';
  return { body, stderr: blocks ? message : '', exitCode: blocks ? 2 : 0 };
}

export const claudeCode: Host = { name: 'claude-code', read, answer };
