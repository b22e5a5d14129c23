// `dist/hook-watchdog.cjs`: the hook's deadline on Windows, where no bash entry stands before Node.
// The gate decides in a second thread, and the first refuses the call when no answer comes in time.
import { text as readText } from 'node:stream/consumers';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { messageOf } from '../support/errors.js';
import type { Answer } from '../types/host.js';
import { loadMain, type MainPart } from './bundle.js';
import { writeAnswer } from './stdio.js';

/** As in `bin/hookgate-hook`. */
const DEADLINE_SECONDS = 8;
/** A thread that waits on a dead disk cannot be ended, and Node does not exit before it has. */
const STUCK_MS = 1000;

/** From the gate's thread: a team's check needs this many seconds more, or the answer is there. */
type News = { wait: number } | { answer: Answer };

const args = process.argv.slice(2);
const gate = (): MainPart => loadMain({ dist: () => __dirname, require });

function decide(): void {
  const { answerCall } = gate();
  const tell = (news: News): void => parentPort?.postMessage(news);
  parentPort?.once('message', (text: string) => {
    answerCall(args, text, { onCheck: (wait) => tell({ wait }), onAnswer: (answer) => tell({ answer }) });
  });
}

/** In the agent's own format, unless the gate is too damaged for that. */
function refusal(cause: string, payload?: string): Answer {
  try {
    return gate().refuseCall(args, payload, cause);
  } catch {
    if (args.includes('--observe')) return { body: {}, stderr: '', exitCode: 0 };
    return { body: {}, stderr: `hookgate stopped this (gate.failure): ${cause}`, exitCode: 2 };
  }
}

function watch(): void {
  const worker = new Worker(__filename, { argv: args });
  let payload: string | undefined;
  let isAnswered = false;
  let timer: NodeJS.Timeout | undefined;

  function answer(given: Answer): void {
    isAnswered = true;
    writeAnswer(given);
    process.exitCode = given.exitCode;
  }
  /** After the answer the thread still writes the audit log, so it ends the process only when it is done or late. */
  function end(cause: string): void {
    if (!isAnswered) answer(refusal(cause, payload));
    setTimeout(() => process.kill(process.pid, 'SIGKILL'), STUCK_MS);
    void worker.terminate().then(() => process.exit());
  }
  function allow(seconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(end, seconds * 1000, `it timed out, with no answer in ${DEADLINE_SECONDS} seconds`);
  }

  allow(DEADLINE_SECONDS);
  worker.on('message', (news: News) => {
    if ('wait' in news) allow(DEADLINE_SECONDS + news.wait);
    else if (!isAnswered) answer(news.answer);
  });
  worker.on('error', (error) => end(`the gate crashed: ${messageOf(error)}`));
  worker.on('exit', () => {
    if (!isAnswered) answer(refusal('the gate ended without an answer', payload));
    process.exit();
  });
  readText(process.stdin).then(
    (text) => {
      payload = text;
      worker.postMessage(text);
    },
    (error) => end(`the payload cannot be read: ${messageOf(error)}`),
  );
}

if (isMainThread) watch();
else decide();
