import { expect, test } from 'vitest';
import { CHAPTER_RUNS_V2, CONTEXT_RUNS_V2 } from '../support/released';
import { jsonOf, nearly, printedBy, settingsOf } from './command';

function commandFor(link: string) {
  const { v: _version, pace: _pace, text, ...settings } = settingsOf(link);
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
  return [['race', ...flags], text] as const;
}

test.each([...CHAPTER_RUNS_V2, ...CONTEXT_RUNS_V2])(
  '$link finds the same best keys, at the same steps',
  async ({ link, bests }) => {
    const { chains } = await jsonOf(...commandFor(link));
    expect(Object.keys(chains)).toEqual(Object.keys(bests));
    for (const [rule, [best, logp, step]] of Object.entries(bests))
      expect(chains[rule]).toMatchObject({ best, logp: nearly(logp), step });
  },
);

// Under the score in context, the page ends on the best key, which is held above.
test.each(CHAPTER_RUNS_V2)('$link ends in the same state', async ({ link, ends }) => {
  const lastRow = new RegExp(`^ *${settingsOf(link).steps} +(\\S+) +(.*)$`, 'gm');
  const tables = await printedBy(...commandFor(link));
  expect([...tables.matchAll(lastRow)].map(([, logp, end]) => [end, logp])).toEqual(
    Object.values(ends).map(([end, logp]) => [end, logp.toFixed(1)]),
  );
});
