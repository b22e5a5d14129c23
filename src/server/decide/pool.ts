import { availableParallelism } from 'node:os';
import { log, troubleLog } from '../log.js';
import { repeat } from '../repeat.js';
import type { PolicyStatus } from './job.js';
import { DEADLINE_SECONDS, type Run, startThread, type Thread } from './thread.js';

const MAX_THREADS = 32;
/** A thread that has been on one job this long counts as held up, and another is started in its place. */
const SLOW_MS = 50;
const SPARE_IDLE_MS = 60_000;
const RELOAD_MS = 500;
const REMEMBERED_FOLDERS = 8;

export interface Pool {
  run: Run;
  policy(): PolicyStatus;
  /** Has every thread follow the person's policy in this folder, so that all hold the same last good one. */
  follow(cwd: string): void;
  close(): void;
}

interface Member {
  thread: Thread;
  busy: boolean;
  /** When it last began a job for a caller. */
  since: number;
  reloadDue: boolean;
}

interface Waiter {
  since: number;
  begin(member: Member): void;
  giveUp(error: Error): void;
}

/** The threads that decide. Slow jobs make it grow, so that they do not stall the quick ones. */
export async function startPool(policyFolders: string[] | undefined, resident: boolean): Promise<Pool> {
  // One core is left to the main thread and the store. The second thread is there before anything is slow.
  const wanted = resident ? 2 : Math.min(Math.max(availableParallelism() - 1, 2), 8);
  const members = new Set<Member>();
  const queue: Waiter[] = [];
  const folders = new Set<string>();
  const report = troubleLog('the policy loads again');
  let status: PolicyStatus = { revision: '', problems: [] };
  let starting = 0;
  let noStartBefore = 0;
  let closed = false;

  function adopt(next: PolicyStatus): void {
    if (status.revision && next.revision !== status.revision) log(`policy revision ${next.revision} is in force`);
    report(next.problems.join('; ') || undefined);
    status = next;
  }

  async function addThread(): Promise<void> {
    const thread = startThread(policyFolders);
    starting++;
    try {
      const found = await thread.run('reload', [...folders]);
      // A new thread never saw the last good policy. While others keep that in force, it may not join them.
      const differs = members.size > 0 && found.revision !== status.revision;
      if (found.problems.length > 0 && (differs || policyFolders)) {
        throw new Error(`the policy has a mistake: ${found.problems.join('; ')}`);
      }
      await thread.run('try', { command: 'git status && rm -rf build', cwd: '/' });
      if (closed) return thread.end();
      adopt(found);
      const member = { thread, busy: true, since: Date.now(), reloadDue: false };
      members.add(member);
      release(member);
    } catch (thrown) {
      thread.end();
      noStartBefore = Date.now() + 1000;
      throw thrown;
    } finally {
      starting--;
    }
  }

  function release(member: Member): void {
    member.busy = false;
    if (!member.thread.alive()) members.delete(member);
    else if (member.reloadDue) {
      member.reloadDue = false;
      member.busy = true;
      const done = (): void => release(member);
      member.thread
        .run('reload', [...folders])
        .then(adopt)
        .then(done, done);
    } else queue.shift()?.begin(member);
  }

  function tend(): void {
    const now = Date.now();
    while (queue[0] && now - queue[0].since > DEADLINE_SECONDS * 1000) {
      queue.shift()?.giveUp(new Error('the server is too busy'));
    }
    const free = [...members].filter(({ busy, since }) => !busy || now - since < SLOW_MS);
    const spare = free.at(-1);
    if (free.length > wanted && spare && !spare.busy && now - spare.since > SPARE_IDLE_MS) {
      members.delete(spare);
      spare.thread.end();
    }
    const short = members.size + starting < wanted || (free.length === 0 && starting < Math.min(queue.length, 4));
    if (short && members.size + starting < MAX_THREADS && now >= noStartBefore) addThread().catch(() => {});
  }

  await Promise.all(Array.from({ length: wanted }, addThread));
  const stops = [
    repeat(SLOW_MS, tend),
    repeat(RELOAD_MS, () => {
      for (const member of members) {
        member.reloadDue = true;
        if (!member.busy) release(member);
      }
    }),
  ];

  return {
    run: (name, input) =>
      new Promise((resolve, giveUp) => {
        const begin = (member: Member): void => {
          member.busy = true;
          member.since = Date.now();
          member.thread
            .run(name, input)
            .finally(() => release(member))
            .then(resolve, giveUp);
        };
        // Always the first that is free, so that one thread stays hot and the last ones can retire.
        for (const member of members) if (!member.busy && member.thread.alive()) return begin(member);
        queue.push({ since: Date.now(), begin, giveUp });
      }),
    policy: () => status,
    follow(cwd) {
      folders.delete(cwd);
      folders.add(cwd);
      if (folders.size > REMEMBERED_FOLDERS) folders.delete(folders.values().next().value as string);
    },
    close() {
      closed = true;
      for (const stop of stops) stop();
      for (const waiter of queue.splice(0)) waiter.giveUp(new Error('the server is shutting down'));
      for (const { thread } of members) thread.end();
    },
  };
}
