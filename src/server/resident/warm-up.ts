import type { Pool } from '../decide/pool.js';

const WARM_UP_MS = 700;

/** Only judged, never run. */
const COMMANDS = [
  'cd src && git status --short | head -5; npm test 2>&1 | grep -E "a|b" > /tmp/out.txt',
  `git commit -m "$(cat <<'EOF'\nA message\nEOF\n)" && git push origin topic`,
  'for f in *.ts; do sed -n 1,20p "$f"; done; find . -name "*.log" | xargs rm -f',
  'go test ./... -run Name; gh pr view 1 --json title; python3 -c "print(1)"',
  'cat .env',
];

/** One person's calls are too few to make V8 optimise the pipeline soon, so it gets a head start. */
export async function warmUp(pool: Pool): Promise<void> {
  for (const until = Date.now() + WARM_UP_MS; Date.now() < until; ) {
    for (const command of COMMANDS) await pool.run('try', { command, cwd: '/home/dev/project' });
  }
}
