import { applyKey, randomKey } from '../../../src/core/decode/ciphers/substitution/key';
import { createRandom, randomIndex } from '../../../src/core/random';
import { lettersOf } from '../../support/context';
import { FIXED_KINDS, KEYED_KINDS, misspelt, underKeyword } from '../../support/puzzle-kinds';
import { SECOND_RELEASE } from '../../support/release-builds';
import { COMMAND } from '../../support/server';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import { answersOf } from '../harness/answers';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { judgeBeside, solvedBeside } from '../texts/accuracy';
import { sentences } from '../texts/puzzles';

const KEYWORDS =
  `planet journey whisper mountain keyboard triangle harvest blanket dolphin umbrella chemistry
  fortune victory hospital pumpkin guitar lantern notebook champion wizard republic telescope jungle`.split(
    /\s+/,
  );

const plainTexts = (band: string, count: number) =>
  sentences('en', band, count).map(({ plaintext }) => plaintext);

const pastesOf = (kind: string, texts: string[], write) =>
  texts.map((plaintext) => ({
    kind,
    plaintext,
    text: write(plaintext, createRandom(1, plaintext)),
  }));

const isWhole = ({ answer, plaintext }) =>
  lettersOf(answer.plaintext).includes(lettersOf(plaintext));

/** The kinds together have at least 300 pastes in each of the two bands. */
async function benchKinds(bench: Bench) {
  const count = Math.ceil(bench.sample(300, 12) / Object.keys(FIXED_KINDS).length);
  const [long, short] = [plainTexts('64-255', count), plainTexts('16-63', count)];
  const slips = long.map((text) => misspelt(text, createRandom(2, text)));
  const pastes = [
    ...Object.entries(KEYED_KINDS).flatMap(([kind, write]) => pastesOf(kind, long, write)),
    ...pastesOf('misspelt', slips, KEYED_KINDS.clean),
    ...Object.entries(FIXED_KINDS).flatMap(([kind, write]) => pastesOf(kind, short, write)),
  ];
  const results = await solvedBeside(bench, [SECOND_RELEASE], pastes);
  for (const kind of bench.size(new Set(pastes.map((paste) => paste.kind)), [])) {
    const ofKind = results.filter((result) => result.kind === kind);
    judgeBeside(bench, `${kind}: exact`, ofKind, isWhole, 'higher');
  }
  judgeBeside(bench, 'every kind: exact', results, isWhole, 'higher');
}

async function benchKeywords(bench: Bench) {
  const texts = plainTexts('80-255', bench.sample(100, 12));
  const keywordOf = (i: number) => KEYWORDS[i % KEYWORDS.length];
  const keyed = texts.map((text, i) => {
    const offset = 1 + randomIndex(createRandom(1, text), 25);
    return underKeyword(text, keywordOf(i), ['cipher', 'plain', 'both'][i % 3], offset);
  });
  const found = (await answersOf(COMMAND, keyed)).map(({ keyword }, i) => keyword === keywordOf(i));
  bench.judge('keywords found', share(found), 'higher', { target: 85 });
  const random = texts.map((text) => applyKey(text, randomKey(createRandom(1, text))));
  const claimed = (await answersOf(COMMAND, random)).map(({ keyword }) => keyword !== undefined);
  bench.judge('keywords claimed for random keys', share(claimed), 'lower', { target: 1 });
}

export default async function benchPastes(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  await benchKinds(bench);
  await benchKeywords(bench);
}
