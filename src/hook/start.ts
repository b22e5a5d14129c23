// `dist/hook.cjs`
import { answerInput, refusingOnCrash } from './answer-input.js';
import { loadMain } from './bundle.js';
import { isSupervised } from './stdio.js';

refusingOnCrash(() => {
  // Windows has no bash entry to keep the time.
  if (process.platform === 'win32' && !isSupervised(process.argv.slice(2))) require(`${__dirname}/hook-watchdog.cjs`);
  else answerInput(loadMain({ dist: () => __dirname, require }));
});
