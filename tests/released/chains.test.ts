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

// Only the book's score promises the same figures. In context, each rule must find the message.
const OUTCOMES = [
  { message: 'The baker leaves a tray of warm rolls by the window every morning.' },
  // The release had not found this one by the link's last step.
  { message: 'the baker leaves a tray of warm rolls by the window every morning', steps: 60_000 },
  { message: 'leave the boat under the old bridge before midnight' },
  { message: 'mi hermana trabaja en una tienda cerca de la plaza durante todo el verano' },
];

test.each(CONTEXT_RUNS_V2.map((run, i) => ({ ...run, ...OUTCOMES[i] })))(
  '$link finds its message by each rule',
  async ({ link, bests, message, steps }) => {
    const { chains } = await jsonOf(...commandFor(steps ? `${link}&steps=${steps}` : link));
    expect(Object.entries(chains).map(([rule, { best }]) => [rule, best])).toEqual(
      Object.keys(bests).map((rule) => [rule, message]),
    );
  },
);

test.each(CHAPTER_RUNS_V2)('$link ends in the same state', async ({ link, ends }) => {
  const lastRow = new RegExp(`^ *${settingsOf(link).steps} +(\\S+) +(.*)$`, 'gm');
  const tables = await printedBy(...commandFor(link));
  expect([...tables.matchAll(lastRow)].map(([, logp, end]) => [end, logp])).toEqual(
    Object.values(ends).map(([end, logp]) => [end, logp.toFixed(1)]),
  );
});
