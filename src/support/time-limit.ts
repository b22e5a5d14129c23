import { once, vm } from './lazy.js';

const SLOT = 'hookgate.limited-work';
const runner = once(() => new (vm().Script)(`globalThis[Symbol.for('${SLOT}')]()`));

/**
 * Runs `work`, and says whether it finished in time. V8 stops it anywhere, even inside a regular expression or WASM,
 * and runs no `finally`: so `work` must load no module and open no file.
 */
export function withinTime(milliseconds: number, work: () => void): boolean {
  const script = runner();
  Reflect.set(globalThis, Symbol.for(SLOT), work);
  try {
    script.runInThisContext({ timeout: Math.max(1, Math.ceil(milliseconds)), displayErrors: false });
    return true;
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw thrown;
  } finally {
    Reflect.set(globalThis, Symbol.for(SLOT), undefined);
  }
}
