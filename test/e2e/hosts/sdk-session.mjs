// Usage: sdk-session.mjs CLAUDE_BINARY gated|ungated. Prints each command that the SDK asks its program to approve.
import { query } from '@anthropic-ai/claude-agent-sdk';
import { agentSdkHooks } from 'hookgate';

const [pathToClaudeCodeExecutable, mode] = process.argv.slice(2);

const options = {
  pathToClaudeCodeExecutable,
  hooks: mode === 'gated' ? agentSdkHooks() : {},
  settings: { permissions: { allow: ['Bash'] } },
  async canUseTool(_, { command }) {
    console.log(command);
    return { behavior: 'deny', message: 'The person said no.' };
  },
};

for await (const message of query({ prompt: 'go', options })) {
  if (message.type === 'result' && message.is_error) throw new Error(JSON.stringify(message));
}
