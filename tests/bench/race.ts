import { sum } from '../../src/core/arrays';
import { applyKey, randomKey } from '../../src/core/cipher/key';
import { createRandom } from '../../src/core/random';
import { RACE_DEFAULTS } from '../../src/core/sampler/defaults';
import { RULES } from '../../src/core/sampler/rules';
import { contextContest, lettersOf } from '../support/context';
import { english, PROSE } from '../support/english';
import { BANDS, cryptograms } from './puzzles';
import { medianTime, report } from './report';
import { longCiphertext } from './solver';

const { rules, seed, steps } = RACE_DEFAULTS;

/** The fewest best keys that are exactly right, in per cent. */
const FORMS = {
  'with spaces': {
    write: (text: string) => text,
    targets: { '16-31': 45, '32-63': 82, '64-127': 94, '128-255': 98 },
  },
  'no spaces': { write: lettersOf, targets: { '32-63': 45, '64-127': 80, '128-255': 95 } },
};

function run(contest, rule, length = steps) {
  const chain = contest.startChain(rule, seed);
  chain.advance(length);
  return chain;
}

export async function benchRaceAccuracy() {
  for (const [form, { write, targets }] of Object.entries(FORMS)) {
    for (const band of BANDS) {
      const inBand = cryptograms(band);
      const contests = await Promise.all(
        inBand.map(({ ciphertext }) => contextContest(write(ciphertext))),
      );
      for (const rule of rules) {
        const hits = contests.map((contest, i) => {
          const text = contest.textOf(run(contest, rule).best.key);
          return Number(lettersOf(text) === lettersOf(inBand[i].plaintext));
        });
        report(
          `${form}, ${band}, ${RULES[rule].name}: exactly right`,
          (100 * sum(hits)) / hits.length,
          '%',
          targets[band] && ['≥', targets[band]],
        );
      }
    }
  }
}

export async function benchRaceSpeed() {
  const sentence = applyKey(PROSE.slice(0, 100), randomKey(createRandom(1, 'race')));
  const words = longCiphertext(await english('quick'), 1_000);
  for (const [form, { write }] of Object.entries(FORMS)) {
    const contest = await contextContest(write(sentence));
    const time = medianTime(() => rules.map((rule) => run(contest, rule)));
    report(`${form}: both chains, 100 characters`, time, 'ms', ['≤', 2_000]);
    report(`${form}: over the whole run`, (rules.length * steps) / time, 'k/s');

    // A cold chain remembers its gains, so rescoring shows only in the first fall.
    const rates = [];
    for (const length of [100, 1_000]) {
      const sized = await contextContest(write(words.slice(0, length)));
      const { coolingSteps } = sized.startChain(rules[0], seed).schedule;
      const fall = medianTime(() => rules.map((rule) => run(sized, rule, coolingSteps)));
      rates.push((rules.length * coolingSteps) / fall);
      report(`${form}: first fall, ${length} characters`, rates.at(-1), 'k/s');
    }
    report(`${form}: slower at ten times the length`, rates[0] / rates[1], '×');
  }
}
