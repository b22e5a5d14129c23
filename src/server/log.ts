import { oneLine } from '../support/text.js';

/** The server's own log, on stderr. It never holds a payload, a token or a URL that may carry one. */
export function log(message: string): void {
  console.error(`${new Date().toISOString()} ${oneLine(message)}`);
}

/** Logs a lasting trouble when it begins, changes or ends, however often it is seen. */
export function troubleLog(recovered: string): (trouble: string | undefined) => void {
  let last: string | undefined;
  return (trouble) => {
    if (trouble !== last) log(trouble ?? recovered);
    last = trouble;
  };
}
