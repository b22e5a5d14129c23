import type { Command } from 'commander';
import marketplace from '../../plugin/.claude-plugin/marketplace.json' with { type: 'json' };
import plugin from '../../plugin/.claude-plugin/plugin.json' with { type: 'json' };

/** Inside Claude Code, `--help` also tells the client which plugin goes with this program. */
export function addInstallHint(program: Command, env: NodeJS.ProcessEnv = process.env): void {
  if (!env.CLAUDECODE) return;
  program.on('afterAllHelp', () => {
    process.stderr.write(`<claude-code-hint v="1" type="plugin" value="${plugin.name}@${marketplace.name}" />\n`);
  });
}
