import { statSync } from 'node:fs';
import { errors, type Browser } from '@playwright/test';
import { hasShared, SHARED_IS_ABSENT } from '../../../support/shared-data';
import { staticHost } from '../../../support/static-host';
import type { Bench } from '../../harness/bench';
import { share } from '../../harness/measurement';
import { wrongShare } from '../../texts/accuracy';
import { sentences } from '../../texts/puzzles';
import { FINAL_ANSWER, withPage } from './page';

const LARGE_BYTES = 4e6;
/** An answer that needs a large file never comes. This is ample for one that does not. */
const PATIENCE_MS = 20_000;

/** Each sentence is opened on a cold page, from a host that never sends a large file. */
export async function benchQuickAnswers(bench: Bench, browser: Browser) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const host = await staticHost({
    hold: (path) => statSync(`dist/app/${path}`).size > LARGE_BYTES && new Promise(() => {}),
  });
  const outcomes = [];
  try {
    for (const { plaintext, ciphertext } of sentences('en', '95-105', bench.sample(10))) {
      const url = `${host.url}#/decode?v=2&text=${encodeURIComponent(ciphertext)}`;
      const shown = await withPage(browser, url, (page) =>
        page.textContent(FINAL_ANSWER, { timeout: PATIENCE_MS }).catch((error) => {
          if (error instanceof errors.TimeoutError) return '';
          throw error;
        }),
      );
      outcomes.push(wrongShare({ plaintext, answer: { plaintext: shown } }) <= 0.1);
    }
  } finally {
    host.stop();
  }
  const name = '100 characters of English: final before any file over 4 MB';
  bench.judge(name, share(outcomes), 'higher', { target: 100 });
}
