import type { ToolCall } from '../../types/action.js';
import type { Knowledge } from '../../types/knowledge.js';
import type { Step } from '../../types/step.js';

/** What source text in a language other than the shell's would do. `args` are the script's own arguments. */
export function readCode(_language: string, _source: string, _args: string[], _knowledge: Knowledge): Step[] {
  return [];
}

/** What a call to an MCP tool, or any other tool that no host knows, would do. */
export function readCall(_tool: ToolCall, _knowledge: Knowledge): Step[] {
  return [];
}
