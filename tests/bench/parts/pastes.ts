import { applyKey, randomKey } from '../../../src/core/decode/ciphers/substitution/key';
import { createRandom, randomIndex } from '../../../src/core/random';
import { lettersOf } from '../../support/context';
import { FIXED_KINDS, KEYED_KINDS, misspelt, underKeyword } from '../../support/puzzle-kinds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { sentences } from '../texts/puzzles';
import { interleaved } from '../texts/samples';
import { solved } from '../texts/solved';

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

async function benchKinds(bench: Bench) {
  const count = bench.sample(25);
  const [long, short] = [plainTexts('64-255', count), plainTexts('16-63', count)];
  const slips = long.map((text) => misspelt(text, createRandom(2, text)));
  const pastes = interleaved([
    ...Object.entries(KEYED_KINDS).map(([kind, write]) => pastesOf(kind, long, write)),
    pastesOf('misspelt', slips, KEYED_KINDS.clean),
    ...Object.entries(FIXED_KINDS).map(([kind, write]) => pastesOf(kind, short, write)),
  ]);
  const results = await solved(pastes);
  for (const kind of new Set(pastes.map((paste) => paste.kind))) {
    const ofKind = results.filter((result) => result.kind === kind);
    bench.judge(`${kind}: exact`, share(ofKind.map(isWhole)), 'higher');
  }
  bench.judge('every kind: exact', share(results.map(isWhole)), 'higher');
}

const keywordsIn = async (texts: string[]) =>
  (await solved(texts.map((text) => ({ text })))).map(({ answer }) => answer.keyword);

async function benchKeywords(bench: Bench) {
  const texts = plainTexts('80-255', bench.sample(100));
  const keywordOf = (i: number) => KEYWORDS[i % KEYWORDS.length];
  const keyed = texts.map((text, i) => {
    const offset = 1 + randomIndex(createRandom(1, text), 25);
    return underKeyword(text, keywordOf(i), ['cipher', 'plain', 'both'][i % 3], offset);
  });
  const found = (await keywordsIn(keyed)).map((keyword, i) => keyword === keywordOf(i));
  bench.judge('keywords found', share(found), 'higher', { target: 85 });
  const random = texts.map((text) => applyKey(text, randomKey(createRandom(1, text))));
  const claimed = (await keywordsIn(random)).map((keyword) => keyword !== undefined);
  bench.judge('keywords claimed for random keys', share(claimed), 'lower', { target: 1 });
}

export default async function benchPastes(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  await benchKinds(bench);
  await benchKeywords(bench);
}
