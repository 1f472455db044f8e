import { describe, expect, test } from 'vitest';
import { caesarKey, randomKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { fold, LATIN, LETTERS } from '../../../../src/core/decode/language/alphabet';
import { LANGUAGES } from '../../../../src/core/decode/language/languages';
import { createRandom } from '../../../../src/core/random';
import { solve, solved } from '../../../../src/core/decode/solver/solve';
import { warningAbout } from '../../../../src/core/decode/solver/answer/warning';
import { contextExperiment, lettersOf } from '../../../support/context';
import { answerFor, load, PROSE } from '../../../support/english';
import { SENTENCES } from '../../../support/sentences';

const substitute = (text, key) =>
  text.replace(/[a-zñ]/g, (letter) => LETTERS[key[LETTERS.indexOf(letter)]] ?? letter);
const KEY = randomKey(createRandom(3, 'languages'));
const folded = (text) => substitute(fold(text, LATIN), KEY);

describe.each(Object.entries(SENTENCES))('%s', (language, sentence) => {
  test.each([
    ['with its accents folded', folded(sentence)],
    ['with its accents left', substitute(sentence, KEY)],
    ['without spaces', lettersOf(folded(sentence))],
  ])('is found and solved %s', async (_, text) => {
    const answer = await answerFor(text);
    expect([answer.language.id, lettersOf(answer.best.text), answer.plausibility]).toEqual([
      language,
      lettersOf(sentence),
      'good',
    ]);
  });

  test('is decoded by a chain', async () => {
    const experiment = await contextExperiment(folded(sentence), { language });
    const chain = experiment.startChain('cipher', 4);
    while (!chain.schedule.hasSettled && chain.steps < experiment.plan.steps) chain.advance(12_500);
    expect(lettersOf(experiment.target.textOf(chain.best.key))).toBe(lettersOf(sentence));
  });
});

test('a message without spaces is found with its accents left', async () => {
  const answer = await answerFor(substitute(SENTENCES.fr, KEY).replaceAll(' ', ''));
  expect([answer.language.id, answer.plausibility]).toEqual(['fr', 'good']);
  expect(lettersOf(answer.best.text)).toBe(lettersOf(SENTENCES.fr));
});

test('a foreign message without spaces is found though two of its letters could be the space', async () => {
  const plain = lettersOf(
    'Os milagres acontecem as vezes, mas e preciso trabalhar tremendamente para que acontecam.',
  );
  expect(lettersOf((await answerFor(folded(plain))).best.text)).toBe(plain);
});

test('accents come back where the word leaves no doubt', async () => {
  const { best } = await answerFor(folded(SENTENCES.es));
  expect(best.text).toMatch(/mañana .* después .* jardín/);
});

test('accents that were left stay as they are, and elisions are found without spaces', async () => {
  expect((await answerFor(substitute(SENTENCES.de, KEY))).best.text).toBe(SENTENCES.de);
  expect((await answerFor(lettersOf(folded(SENTENCES.fr)))).best.text).toContain("l'eau");
});

describe('elisions that have lost their apostrophes', () => {
  test.each([
    ['fr', 'cest la vie quil a choisie et il nen veut pas dautre'],
    ['fr', 'il sagit dun objet quon a trouve sous lescalier'],
    ['it', 'lacqua del lago era tanto fredda allinizio dellinverno'],
  ])('are read in %s: %s', async (language, plain) => {
    const answer = await answerFor(folded(plain));
    expect([answer.language.id, fold(answer.best.text, LATIN)]).toEqual([language, plain]);
  });

  test('cost a chain less where the message shows no other apostrophe', async () => {
    const scoreOf = async (text) =>
      (await contextExperiment(text, { language: 'fr' })).target.scoreOf(caesarKey(0));
    const loss = async (rest) =>
      (await scoreOf(`il part jusqu'en ville${rest}`)) -
      (await scoreOf(`il part jusquen ville${rest}`));
    expect(await loss(" avec l'enfant")).toBeGreaterThan((await loss(' avec un enfant')) + 3);
  });
});

describe('Spanish on 27 letters', () => {
  const { alphabet } = LANGUAGES.es;
  const plain = fold(SENTENCES.es, alphabet);

  test('takes Ñ as a symbol, and ñ in a clue', async () => {
    const key = randomKey(createRandom(1, 'eñe'), 27);
    const text = substitute(plain, key);
    for (const clues of [[], [`${substitute('ñ', key)}=ñ`], ['mañana', 'jardín']])
      expect(fold((await answerFor(text, { clues })).best.text, alphabet)).toBe(plain);
  });

  test('names a shift along that alphabet', async () => {
    expect(substitute('mnñ', caesarKey(1, alphabet))).toBe('nño');
    const answer = await answerFor(substitute(plain, caesarKey(5, alphabet)));
    expect(answer.keyName).toBe('Caesar shift of 5');
  });
});

test('a language that is given is not questioned', async () => {
  const answer = await answerFor(folded(SENTENCES.it), { language: 'en' });
  expect([answer.language.id, answer.plausibility === 'good']).toEqual(['en', false]);
});

test('convincing English loads no other model', async () => {
  const asked = [];
  await solved(
    solve({ text: folded(PROSE), clues: [] }, (id, tier) => (asked.push(id), load(id, tier))),
  );
  expect(new Set(asked)).toEqual(new Set(['en']));
});

test('a message that fits two languages says so, and English wins', async () => {
  const answer = await answerFor('qw erw');
  expect(answer.language.id).toBe('en');
  expect(warningAbout(answer, { clues: [] })).toMatch(/fit [A-Z][a-z]+ too/);
});

test.each([
  [
    'the commonest French words keep their usual company',
    'vous pouvez faire partie de cette communaute.',
  ],
  [
    'French that passes for odd English is still found',
    'redemarrez ce service pour utiliser la nouvelle configuration.',
  ],
  [
    'a language that a glance misses is searched if English is nonsense',
    'dit is waarom ze gestandaardiseerd zijn in het debian beleid.',
  ],
  [
    'a hyphen is no letter unless a whole search says so',
    'we willen al de vertalers en vertalings-recensenten bedanken.',
  ],
])('%s', { timeout: 30_000 }, async (_, plain) => {
  expect(fold((await answerFor(folded(plain))).best.text, LATIN)).toBe(plain);
});

test.each([
  ['alone', ''],
  ['after a long preamble in English', `${PROSE}\n`.repeat(20)],
])('a long foreign paste is found %s', async (_, preamble) => {
  const plain = `${SENTENCES.it}. `.repeat(50);
  const { language, best } = await answerFor(preamble + folded(plain));
  expect([language.id, lettersOf(best.text)]).toEqual(['it', lettersOf(preamble + plain)]);
});

test('repeating a message does not make a wrong reading good', async () => {
  const plain = `${SENTENCES.pt}. `.repeat(4);
  const { language, best } = await answerFor(folded(plain));
  expect([language.id, lettersOf(best.text)]).toEqual(['pt', lettersOf(plain)]);
  const nonsense = await answerFor('xqzt vbnrm klpw hgfdsy tqwv mnbzx plkr. '.repeat(6));
  expect(nonsense.plausibility).toBe('poor');
});

test('a short French line is not passed as good English', async () => {
  const answer = await answerFor(folded('je ne sais pas ce que tu veux dire'));
  expect(answer.language.id).toBe('fr');
});

test('English without spaces gets its full search, though another language leads by chance', async () => {
  const plain = 'pleasehangonwhileigetyourfolder';
  const key = randomKey(createRandom(8, 'languages'));
  const { best, language } = await answerFor(substitute(plain, key));
  expect([language.id, lettersOf(best.text)]).toEqual(['en', plain]);
});

test('Portuguese that reads well as Spanish is still found to be Portuguese', async () => {
  const plain =
    'a universidade de madrid publica este ano importantes documentos sobre a historia da medicina, para que os estudantes de todas as partes do mundo comparem os resultados de cada sistema politico.';
  const { language, best } = await answerFor(folded(plain));
  expect([language.id, fold(best.text, LATIN)]).toEqual(['pt', plain]);
});
