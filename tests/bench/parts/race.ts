import { applyKey, randomKey } from '../../../src/core/decode/ciphers/substitution/key';
import { createRandom } from '../../../src/core/random';
import { RACE_DEFAULTS } from '../../../src/core/decode/sampler/defaults';
import { RULES } from '../../../src/core/decode/sampler/rules';
import { contextExperiment, lettersOf } from '../../support/context';
import { english, PROSE } from '../../support/english';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { timed } from '../harness/timing';
import { workers } from '../harness/workers';
import { KEYED_RACES, keyedMessages } from '../texts/keyed-races';
import { BANDS, cryptograms, longCiphertext } from '../texts/puzzles';

const { rules, seed, steps } = RACE_DEFAULTS;

/** `texts` is for each band. `targets` are the fewest best keys that are exactly right, in per cent. */
const FORMS = {
  'with spaces': {
    write: (text: string) => text,
    texts: 100,
    targets: { '16-31': 45, '32-63': 82, '64-127': 95, '128-255': 98 },
  },
  'no spaces': {
    write: lettersOf,
    texts: 25,
    targets: { '32-63': 45, '64-127': 80, '128-255': 95 },
  },
};

function run(experiment, rule, length = steps) {
  const chain = experiment.startChain(rule, seed);
  chain.advance(length);
  return chain;
}

async function benchAccuracy(bench: Bench) {
  for (const [form, { write, texts, targets }] of Object.entries(FORMS)) {
    for (const band of BANDS) {
      const inBand = cryptograms(band, bench.options.file).slice(0, bench.sample(texts));
      if (inBand.length === 0) continue;
      const best = await workers.map(
        'race',
        inBand.map(({ ciphertext }) => write(ciphertext)),
      );
      for (const [r, rule] of rules.entries()) {
        const hits = inBand.map(
          ({ plaintext }, i) => lettersOf(best[i][r]) === lettersOf(plaintext),
        );
        bench.judge(`${form}, ${band}, ${RULES[rule].name}: exactly right`, share(hits), 'higher', {
          target: targets[band],
        });
      }
    }
  }
}

async function benchOtherCiphers(bench: Bench) {
  for (const [name, kind] of Object.entries(KEYED_RACES)) {
    const messages = keyedMessages(kind).slice(0, bench.sample(50));
    const best = await workers.map('keyedRace', messages);
    for (const [r, rule] of rules.entries()) {
      const hits = messages.map(({ plaintext }, i) => {
        const wrong = [...plaintext].filter((letter, at) => letter !== best[i][r][at]);
        return wrong.length <= kind.tolerance * kind.letters;
      });
      bench.judge(
        `${name}, ${kind.letters} letters, ${RULES[rule].name}: right`,
        share(hits),
        'higher',
        {
          target: kind.target,
        },
      );
    }
  }
}

async function benchSpeed(bench: Bench) {
  const sentence = applyKey(PROSE.slice(0, 100), randomKey(createRandom(1, 'race')));
  const words = longCiphertext(await english('quick'), 1_000);
  for (const [form, { write }] of Object.entries(FORMS)) {
    const experiment = await contextExperiment(write(sentence));
    const { ms, loops } = timed(() => rules.map((rule) => run(experiment, rule)));
    bench.judge(`${form}: both chains, 100 characters`, loops, 'lower', { unit: 'loops' });
    bench.show(`${form}: the same`, ms, 'ms', ['≤', 2_000]);
    bench.show(`${form}: over the whole run`, (rules.length * steps) / ms, 'k/s');

    // A cold chain remembers its gains, so rescoring shows only in the first fall.
    const rates = [];
    for (const length of [100, 1_000]) {
      const sized = await contextExperiment(write(words.slice(0, length)));
      const { coolingSteps } = sized.startChain(rules[0], seed).schedule;
      const fall = timed(() => rules.map((rule) => run(sized, rule, coolingSteps)));
      rates.push((rules.length * coolingSteps) / fall.ms);
      bench.judge(`${form}: first fall, ${length} characters`, fall.loops, 'lower', {
        unit: 'loops',
      });
      bench.show(`${form}: the same`, rates.at(-1), 'k/s');
    }
    bench.show(`${form}: slower at ten times the length`, rates[0] / rates[1], '×');
  }
}

export default async function benchRace(bench: Bench) {
  await benchSpeed(bench);
  if (hasShared || bench.options.file) await benchAccuracy(bench);
  if (hasShared) await benchOtherCiphers(bench);
  else bench.skip(SHARED_IS_ABSENT);
}
