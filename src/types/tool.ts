import type { FunctionSpec } from './language.js';

/**
 * An entry of `policies/knowledge/tools/`: which tools it concerns, and what they do, as for a function whose named
 * arguments are the tool's input. Patterns stand between spaces, in lower case with `_` between words.
 */
export interface ToolEntry extends FunctionSpec {
  /** One of these matches the tool's own name. */
  names: string;
  /** One of these matches a word of the server's or the tool's name. */
  about?: string;
  /** None of these does. */
  except?: string;
  /** Only a tool of an MCP server is meant. */
  mcp?: boolean;
}
