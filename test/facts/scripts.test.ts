// Script files as people save them. They are only judged, never run.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { realWorkspace } from '../../src/workspace/real.js';
import { judge, outcomeOf } from '../support/judge.js';
import { layOutWorkspace } from '../support/real-workspace.js';

const { home, cwd } = layOutWorkspace(join(process.env.HOME, 'dev'));

function outcome(command, name, content) {
  writeFileSync(join(cwd, name), content);
  return outcomeOf(judge(command, { cwd, workspace: realWorkspace({ ...process.env, HOME: home }) }));
}

const SAVED_AS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'CRLF line endings': (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'a Windows code page': (text) => Buffer.from(`# caf\u00e9\n${text}`, 'latin1'),
};

it.each(Object.entries(SAVED_AS))('reads a script with %s', (_form, save) => {
  const script = (folder) => save(`if true; then\n  rm -rf ${folder}\nfi\n`);
  for (const command of ['sh a.sh', './a.sh', 'cat a.sh | sh']) {
    expect(outcome(command, 'a.sh', script('~')), command).toBe('stop');
    expect(outcome(command, 'a.sh', script('dist')), command).toBe('pass');
  }
  expect(outcome('pwsh -File a.ps1', 'a.ps1', save('Remove-Item ~ -Recurse\n'))).toBe('stop');
});

it.each(['sh a.sh', 'cat a.sh | sh'])('does not take the start of a long script for all of it: %s', (command) => {
  expect(outcome(command, 'a.sh', `#${'é'.repeat(600_000)}\nrm -rf ~\n`)).toBe('stop');
});

it('comes back to the folder that PowerShell left', () => {
  const command = 'Push-Location /tmp; Pop-Location; Remove-Item src -Recurse';
  expect(outcomeOf(judge({ tool: 'PowerShell', input: { command } }))).toBe('stop');
});
