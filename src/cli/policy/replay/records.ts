// Turns the entries of a Claude Code transcript, and the records of the audit log, back into hook payloads.
import type { AuditRecord } from '../../../audit/record.js';
import { attempt } from '../../../support/disk.js';
import { isRecord } from '../../../support/text.js';

export interface Recovered {
  payload: object;
  /** The same for the copies that a resumed session makes. */
  id?: unknown;
  time?: unknown;
  /** Part of it was cut or redacted when it was recorded. */
  partial?: boolean;
}

type Entry = Record<string, unknown>;

const TRANSCRIPT_KEYS = ['sessionId', 'uuid', 'leafUuid', 'messageId', 'message'];
/** The client writes these as the person's turns, though no prompt hook saw them. */
const NOT_A_PROMPT =
  /^\s*(?:<(?:local-command-|command-(?:name|message)|bash-(?:input|stdout|stderr))|\[Request interrupted)/;

export const isTranscriptEntry = (entry: Entry): boolean =>
  typeof entry.type === 'string' && !('hook_event_name' in entry) && TRANSCRIPT_KEYS.some((key) => key in entry);

export const isBareCommand = (entry: Entry): boolean =>
  typeof entry.command === 'string' && Object.keys(entry).every((key) => key === 'command' || key === 'cwd');

/** A line of `{"command": ...}` is a shell call, here unless it names a folder. Any other line stays as it is. */
export function asPayload(text: string): string {
  const entry: unknown = attempt(() => JSON.parse(text));
  if (!isRecord(entry) || !isBareCommand(entry)) return text;
  const { command, cwd = process.cwd() } = entry;
  return JSON.stringify({ hook_event_name: 'PreToolUse', cwd, tool_name: 'Bash', tool_input: { command } });
}

export function fromTranscript(entry: Entry): Recovered[] {
  const { type, message, cwd, sessionId, uuid, timestamp: time } = entry;
  const content = isRecord(message) ? message.content : undefined;
  const blocks: Entry[] = Array.isArray(content) ? content.filter(isRecord) : [{ type: 'text', text: content }];
  const shared = { cwd, session_id: sessionId };
  if (type === 'assistant') {
    return blocks
      .filter((block) => block.type === 'tool_use')
      .map(({ id, name, input }) => ({
        id,
        time,
        payload: { ...shared, hook_event_name: 'PreToolUse', tool_name: name, tool_input: input },
      }));
  }
  const typed = type === 'user' && !entry.isMeta && !entry.isCompactSummary && !entry.isSidechain;
  if (!typed || blocks.some((block) => block.type === 'tool_result')) return [];
  const prompt = blocks.flatMap(({ text }) => (typeof text === 'string' ? [text] : [])).join('\n');
  if (prompt === '' || NOT_A_PROMPT.test(prompt)) return [];
  return [{ id: uuid, time, payload: { ...shared, hook_event_name: 'UserPromptSubmit', prompt } }];
}

/** The log has every agent's calls in Claude Code's vocabulary. */
export function fromAudit({
  id,
  time,
  event,
  cwd,
  session,
  tool,
  input,
  summary,
  truncated,
}: AuditRecord): Recovered[] {
  const shared = { cwd, session_id: session };
  const payload =
    event === 'prompt'
      ? { ...shared, hook_event_name: 'UserPromptSubmit', prompt: summary }
      : event === 'tool' && input && { ...shared, hook_event_name: 'PreToolUse', tool_name: tool, tool_input: input };
  return payload ? [{ id, time, payload, partial: truncated || JSON.stringify(payload).includes('[redacted:') }] : [];
}
