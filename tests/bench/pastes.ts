import { applyKey, randomKey } from '../../src/core/cipher/key';
import { createRandom, randomIndex } from '../../src/core/random';
import { lettersOf } from '../support/context';
import { answerFor } from '../support/english';
import { FIXED_KINDS, KEYED_KINDS, misspelt, underKeyword } from '../support/puzzle-kinds';
import { hits, mapInTurn, percent, sentences } from './puzzles';
import { report } from './report';

const KEYWORDS =
  `planet journey whisper mountain keyboard triangle harvest blanket dolphin umbrella chemistry
  fortune victory hospital pumpkin guitar lantern notebook champion wizard republic telescope jungle`.split(
    /\s+/,
  );

const plainTexts = (band: string) => sentences('en', band).map(({ plaintext }) => plaintext);

async function exactShare(texts: string[], write) {
  const exact = await mapInTurn(texts, async (text) => {
    const paste = write(text, createRandom(1, text));
    const answer = await answerFor(paste).catch(() => undefined);
    return lettersOf(answer?.best.text ?? '').includes(lettersOf(text));
  });
  return percent(exact);
}

async function benchKinds() {
  const long = plainTexts('64-255');
  const clean = await exactShare(long, KEYED_KINDS.clean);
  for (const [kind, write] of Object.entries(KEYED_KINDS))
    report(
      `${kind}, from 64 characters: exact`,
      kind === 'clean' ? clean : await exactShare(long, write),
      '%',
      ['≥', clean - 3],
    );
  const slips = long.map((text) => misspelt(text, createRandom(2, text)));
  report('misspelt, from 64 characters: exact', await exactShare(slips, KEYED_KINDS.clean), '%', [
    '≥',
    clean - 3,
  ]);
  for (const [kind, write] of Object.entries(FIXED_KINDS))
    report(`${kind}, 16-63 characters: exact`, await exactShare(plainTexts('16-63'), write), '%', [
      '≥',
      97,
    ]);
}

async function benchKeywords() {
  const texts = plainTexts('80-255');
  const found = await mapInTurn([...texts.entries()], async ([i, text]) => {
    const keyword = KEYWORDS[i % KEYWORDS.length];
    const offset = 1 + randomIndex(createRandom(1, text), 25);
    const answer = await answerFor(
      underKeyword(text, keyword, ['cipher', 'plain', 'both'][i % 3], offset),
    );
    return answer.keyword === keyword;
  });
  report('keywords found', percent(found), '%', ['≥', 85]);
  const claimed = await mapInTurn(texts, async (text) => {
    const answer = await answerFor(applyKey(text, randomKey(createRandom(3, text))));
    return answer.keyword !== undefined;
  });
  report('keywords claimed for random keys', percent(claimed), '%', ['≤', 1]);
}

export async function benchVerdict() {
  for (const [form, write] of Object.entries({ 'with spaces': String, 'no spaces': lettersOf })) {
    const judged = (band: string) =>
      mapInTurn(sentences('en', band), async ({ plaintext, ciphertext }) => {
        const { best, plausibility } = await answerFor(write(ciphertext));
        return { isGood: plausibility === 'good', right: percent(hits(best.text, plaintext)) };
      });
    const misleading = (await judged('16-31')).map(({ isGood, right }) => isGood && right < 80);
    report(`${form}, 16-31: good, and over a fifth wrong`, percent(misleading), '%', ['≤', 2]);
    const trusted = (await judged('32-63'))
      .filter(({ right }) => right === 100)
      .map(({ isGood }) => isGood);
    report(`${form}, 32-63: right answers that are good`, percent(trusted), '%', ['≥', 92]);
  }
}

export async function benchPastes() {
  await benchKinds();
  await benchKeywords();
}
