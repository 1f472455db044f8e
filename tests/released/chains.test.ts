import { expect, test } from 'vitest';
import { CHAPTER_RUNS_V2, CONTEXT_RUNS_V2 } from '../support/released';
import { jsonOf, nearly, printedBy, settingsOf } from './command';

function commandFor(link: string) {
  const { v: _version, pace: _pace, text, ...settings } = settingsOf(link);
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
  return [['race', ...flags], text] as const;
}

test.each(CHAPTER_RUNS_V2)(
  '$link finds the same best keys, at the same steps',
  async ({ link, bests }) => {
    const { chains } = await jsonOf(...commandFor(link));
    expect(Object.keys(chains)).toEqual(Object.keys(bests));
    for (const [rule, [best, logp, step]] of Object.entries(bests))
      expect(chains[rule]).toMatchObject({ best, logp: nearly(logp), step });
  },
);

// The score in context has been corrected since, so its figures and steps differ. Each of these links
// still races the same rules, and a rule that found the message then finds it now.
const MESSAGES = [
  'The baker leaves a tray of warm rolls by the window every morning.',
  'leave the boat under the old bridge before midnight',
  'mi hermana trabaja en una tienda cerca de la plaza durante todo el verano',
];

test.each(CONTEXT_RUNS_V2)('$link decodes what it did', async ({ link, bests }) => {
  const { chains } = await jsonOf(...commandFor(link));
  expect(Object.keys(chains)).toEqual(Object.keys(bests));
  for (const [rule, [best]] of Object.entries(bests))
    if (MESSAGES.includes(best)) expect(chains[rule].best).toBe(best);
});

test.each(CHAPTER_RUNS_V2)('$link ends in the same state', async ({ link, ends }) => {
  const lastRow = new RegExp(`^ *${settingsOf(link).steps} +(\\S+) +(.*)$`, 'gm');
  const tables = await printedBy(...commandFor(link));
  expect([...tables.matchAll(lastRow)].map(([, logp, end]) => [end, logp])).toEqual(
    Object.values(ends).map(([end, logp]) => [end, logp.toFixed(1)]),
  );
});
