import { applyKey, randomKey } from '../../../src/core/ciphers/substitution/key';
import { createRandom, randomIndex } from '../../../src/core/random';
import { lettersOf } from '../../support/context';
import { answerFor } from '../../support/english';
import { FIXED_KINDS, KEYED_KINDS, misspelt, underKeyword } from '../../support/puzzle-kinds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { mapInTurn, sentences } from '../texts/puzzles';

const KEYWORDS =
  `planet journey whisper mountain keyboard triangle harvest blanket dolphin umbrella chemistry
  fortune victory hospital pumpkin guitar lantern notebook champion wizard republic telescope jungle`.split(
    /\s+/,
  );

const plainTexts = (band: string, count: number) =>
  sentences('en', band, count).map(({ plaintext }) => plaintext);

const solvedExactly = (texts: string[], write) =>
  mapInTurn(texts, async (text) => {
    const paste = write(text, createRandom(1, text));
    const answer = await answerFor(paste).catch(() => undefined);
    return lettersOf(answer?.best.text ?? '').includes(lettersOf(text));
  });

async function benchKinds(bench: Bench) {
  const count = bench.sample(100, 4);
  const [long, short] = [plainTexts('64-255', count), plainTexts('16-63', count)];
  const all = [];
  function judgeKind(name: string, exact: boolean[], target: number) {
    all.push(...exact);
    if (!bench.options.quick) bench.judge(`${name}: exact`, share(exact), 'higher', { target });
  }
  const clean = await solvedExactly(long, KEYED_KINDS.clean);
  const nearClean = share(clean).value - 3;
  for (const [kind, write] of Object.entries(KEYED_KINDS))
    judgeKind(
      `${kind}, from 64 characters`,
      kind === 'clean' ? clean : await solvedExactly(long, write),
      nearClean,
    );
  const slips = long.map((text) => misspelt(text, createRandom(2, text)));
  judgeKind(
    'misspelt, from 64 characters',
    await solvedExactly(slips, KEYED_KINDS.clean),
    nearClean,
  );
  for (const [kind, write] of Object.entries(FIXED_KINDS))
    judgeKind(`${kind}, 16-63 characters`, await solvedExactly(short, write), 97);
  bench.judge('every kind: exact', share(all), 'higher');
}

async function benchKeywords(bench: Bench) {
  const texts = plainTexts('80-255', bench.sample(100, 12));
  const found = await mapInTurn([...texts.entries()], async ([i, text]) => {
    const keyword = KEYWORDS[i % KEYWORDS.length];
    const offset = 1 + randomIndex(createRandom(1, text), 25);
    const answer = await answerFor(
      underKeyword(text, keyword, ['cipher', 'plain', 'both'][i % 3], offset),
    );
    return answer.keyword === keyword;
  });
  bench.judge('keywords found', share(found), 'higher', { target: 85 });
  const claimed = await mapInTurn(texts, async (text) => {
    const answer = await answerFor(applyKey(text, randomKey(createRandom(3, text))));
    return answer.keyword !== undefined;
  });
  bench.judge('keywords claimed for random keys', share(claimed), 'lower', { target: 1 });
}

export default async function benchPastes(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  await benchKinds(bench);
  await benchKeywords(bench);
}
