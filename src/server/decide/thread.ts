import { Worker } from 'node:worker_threads';
import { packagePath } from '../../support/package-root.js';
import type { Answer } from '../../types/host.js';
import type { Jobs, Reply } from './job.js';

/** As in `bin/hookgate-hook`, less a second for the network. */
export const DEADLINE_SECONDS = 7;

type OnEarly = (answer: Answer) => void;

export type Run = <Name extends keyof Jobs>(
  name: Name,
  input: Jobs[Name]['input'],
  onEarly?: OnEarly,
) => Promise<Jobs[Name]['result']>;

export interface Thread {
  /** One job at a time. A job that overruns ends the thread. */
  run: Run;
  alive(): boolean;
  end(): void;
}

export function startThread(policyFolders: string[] | undefined): Thread {
  const worker = new Worker(packagePath('dist', 'cli', 'decide.worker.js'), {
    workerData: policyFolders,
    // The stack is the size of a main thread's, so that deep nesting ends the same way as in the hook.
    resourceLimits: { maxYoungGenerationSizeMb: 16, maxOldGenerationSizeMb: 1024, stackSizeMb: 1.2 },
  });
  let job: { resolve(result: never): void; reject(error: Error): void; onEarly?: OnEarly } | undefined;
  let timer: NodeJS.Timeout | undefined;
  let alive = true;

  function end(cause: string): void {
    alive = false;
    clearTimeout(timer);
    job?.reject(new Error(cause));
    void worker.terminate();
  }

  function allow(seconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(end, seconds * 1000, `it timed out, with no answer in ${seconds} seconds`);
  }

  worker.on('message', (reply: Reply) => {
    if ('early' in reply) return job?.onEarly?.(reply.early);
    if ('wait' in reply) return allow(DEADLINE_SECONDS + Math.ceil(reply.wait));
    clearTimeout(timer);
    if ('error' in reply) job?.reject(new Error(reply.error));
    else job?.resolve(reply.result as never);
  });
  worker.on('error', ({ message }) => end(`the gate crashed (${message})`));
  worker.on('exit', () => end('the gate crashed'));

  return {
    run: (name, input, onEarly) =>
      new Promise((resolve, reject) => {
        job = { resolve, reject, onEarly };
        if (!alive) return end('the gate crashed');
        allow(DEADLINE_SECONDS);
        worker.postMessage({ name, input });
      }),
    alive: () => alive,
    end: () => end('the server is shutting down'),
  };
}
