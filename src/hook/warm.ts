// `dist/hook-warm.cjs`: writes V8's code cache for the Node that runs it. The hook itself never writes code.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CACHE_FILE, loadBundle } from './bundle.js';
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
  ['Read', { file_path: 'a.txt' }],
  ['Edit', { file_path: 'a.txt', old_string: 'a', new_string: 'const token = read("password");' }],
];

const cache = join(__dirname, CACHE_FILE);
const cwd = mkdtempSync(join(tmpdir(), 'hookgate-warm-'));
try {
  process.env = { HOME: cwd };
  prepareLayers(cwd);
  rmSync(cache, { force: true });
  const { hook, script } = loadBundle(__dirname, require);
  const calls = SAMPLES.map(([name, input]) => ({ hook_event_name: 'PreToolUse', tool_name: name, tool_input: input }));
  const payloads = [...calls, { hook_event_name: 'UserPromptSubmit', prompt: 'see @a.txt' }];
  hook.warmUp(payloads.map((payload) => JSON.stringify({ ...payload, cwd })));
  writeFileSync(`${cache}.new`, script.createCachedData());
  renameSync(`${cache}.new`, cache);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
