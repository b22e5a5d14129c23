// `dist/hook-warm.cjs`: writes V8's code cache for the Node that runs it. The hook itself never writes code.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { replaceFile } from '../support/disk.js';
import { cacheFile, partLoader } from './bundle.js';
import { prepareLayers } from './warm-layers.js';

/** Only judged, never run. Together they touch the code that everyday calls need. */
const SAMPLES: [string, Record<string, string>][] = [
  ['Bash', { command: 'cd src && git status --short | head -5; npm test 2>&1 | grep -E "a|b" > /tmp/out.txt' }],
  ['Bash', { command: `git commit -m "$(cat <<'EOF'\nA message\nEOF\n)" && git push origin main` }],
  ['Bash', { command: 'D=~/x; for f in *.ts {a,b}; do if [ -f "$f" ]; then rm -rf "${D:-y}/$f"; fi; done' }],
  ['Bash', { command: 'find . -name "*.log" | xargs cat; sudo cp .env a; git reset --hard' }],
  [
    'Bash',
    {
      command:
        'curl -H "Authorization: Bearer $T" "https://a:${P}@example.com/?q=a%20b" -d api_key=your-key-goes-here-please',
    },
  ],
  ['Bash', { command: `python3 -c 'import os; print(os.listdir("a"))'; node -e 'console.log(1)'; psql -c 'select 1'` }],
  ['mcp__a__read_file', { path: 'a.txt' }],
  ['Read', { file_path: 'a.txt' }],
  ['Edit', { file_path: 'a.txt', old_string: 'a', new_string: 'const token = read("password");' }],
];

const cwd = mkdtempSync(join(tmpdir(), 'hookgate-warm-'));
try {
  process.env = { HOME: cwd };
  prepareLayers(cwd);
  mkdirSync(join(cwd, 'project', '.git'), { recursive: true });
  const { loaded, main } = partLoader(__dirname, require);
  const calls = SAMPLES.map(([name, input]) => ({ hook_event_name: 'PreToolUse', tool_name: name, tool_input: input }));
  const result = { ...calls[0], hook_event_name: 'PostToolUse', tool_response: { stdout: 'a' } };
  const payloads = [...calls, result, { hook_event_name: 'UserPromptSubmit', prompt: 'see @a.txt' }];
  main().warmUp(payloads.map((payload) => JSON.stringify({ ...payload, cwd: join(cwd, 'project') })));
  for (const [name, { script }] of loaded)
    replaceFile(join(__dirname, cacheFile(name)), script.createCachedData(), 0o644);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
