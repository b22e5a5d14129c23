import { messageOf } from '../support/errors.js';
import { log } from './log.js';

/** Runs `work` again and again, `pauseMs` after each run has ended. Returns the function that stops it. */
export function repeat(pauseMs: number, work: () => unknown): () => void {
  const timer = setTimeout(async () => {
    try {
      await work();
    } catch (thrown) {
      log(messageOf(thrown));
    }
    if (!stopped) timer.refresh();
  }, pauseMs).unref();
  let stopped = false;
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}

/** Waits for `work`, but no longer than `limitMs`. */
export function within<Value>(limitMs: number, work: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, limitMs, undefined);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
