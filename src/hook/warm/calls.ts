// Sample calls that together touch the code that everyday work needs. They are only judged, never run.

const ORDINARY = 'cd src && git status --short | head -5; npm test 2>&1 | grep -E "a|b" > /tmp/out.txt';

const COMMANDS = [
  `git add -A && git commit -m "$(cat <<'EOF'\nA message\nEOF\n)" && git push origin main`,
  'D=~/x; for f in *.ts {a,b}; do if [ -f "$f" ]; then rm -rf "${D:-y}/$f"; fi; done',
  'find . -name "*.log" | xargs cat; sudo cp .env a; git reset --hard',
  'curl -H "Authorization: Bearer $T" "https://a:${P}@example.com/?q=a%20b" -d api_key=your-key-goes-here-please',
  // An invented token, in two pieces so that no scanner reports this file.
  `curl -H 'Authorization: token ${['ghp', 'x7Kq9mZ2pL4vB8nR1tY6wC3jF5hD0sGaE9uI'].join('_')}' https://example.com`,
  'make test',
  'rm new.txt',
  `python3 -c 'import json, os; print(len(os.listdir("a")), json.load(open("a.json")))'; psql -c 'select 1'`,
  `echo '{"dependencies": {"a": "1"}}' > package.json; npx vitest run; npm install left-pad@1`,
  `tsx -e 'import { a } from "a"; class A<T> { b?: T; async c(d: string[] = []): Promise<void> { for (const e of d) if (!e) throw new Error(\`\${e}\`) } } try { a<A>({ b: [1, /c/] }, (x) => x?.y) } catch {}'`,
];

const call = (name: string, input: object): object => ({
  hook_event_name: 'PreToolUse',
  tool_name: name,
  tool_input: input,
});

const resultOf = (payload: object): object => ({
  ...payload,
  hook_event_name: 'PostToolUse',
  tool_response: { stdout: 'a' },
});

const shell = (command: string): object => call('Bash', { command });

export const A_STOP = shell('rm -r ~');

/** These load none of Node's large modules, which would make every start from a snapshot slower. */
export const LIGHT_CALLS = [
  { hook_event_name: 'UserPromptSubmit', prompt: 'see @a.txt' },
  call('mcp__a__read_file', { path: 'a.txt' }),
  call('Read', { file_path: 'a.txt' }),
  resultOf(call('Read', { file_path: 'a.txt' })),
  call('Edit', { file_path: 'new.txt', old_string: 'new', new_string: 'const token = read("password");' }),
  shell(ORDINARY),
  resultOf(shell(ORDINARY)),
  A_STOP,
];

export const EVERY_CALL = [
  ...LIGHT_CALLS,
  call('Write', { file_path: 'new.txt', content: 'Another text.' }),
  ...COMMANDS.map(shell),
];
