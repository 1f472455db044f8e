import { afterEach, describe, expect, test, vi } from 'vitest';
import { fromCodes } from '../../src/core/decode/language/alphabet';
import { textOf } from '../../src/core/decode/message/message';
import { clueSheet } from '../../src/state/decode/worksheet/sheets';
import { editMessage, replaceMessage } from '../../src/state/decode/message';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../src/state/messages';
import {
  BOOK_RACE,
  expectIdle,
  fileOnDisk,
  makeStores,
  SOLVER_NEVER_COMES,
  textFile,
  when,
} from '../support/stores';

function setUp(inputs = {}, jobs = undefined) {
  const usual = { text: CHAPTER_MESSAGE.text, language: 'en', steps: 500, pace: 'flat-out' };
  const stores = makeStores({ ...usual, ...inputs }, jobs);
  const { decode } = stores;
  const solved = () => when(decode.solver, ({ status }) => status === 'final');
  const raceAt = async (step) =>
    (await when(decode.race, ({ race, isStale }) => !isStale && race.step === step)).race;
  return { ...stores, ...decode, solved, raceAt, leave: decode.activate() };
}
const setUpBook = (inputs) => setUp({ ...BOOK_RACE, ...inputs }, SOLVER_NEVER_COMES);
const readings = ({ chains }) => chains.map(({ shown }) => textOf(shown));

afterEach(() => vi.unstubAllGlobals());

test('a new seed leaves a paused race paused, and a replay plays', async () => {
  const { settings, race, raceAt } = setUpBook();
  await raceAt(500);
  race.start('paused');
  settings.change({ seed: 9 });
  await raceAt(0);
  expect(race.getState().mode).toBe('paused');
  race.replay(10);
  await raceAt(500);
});

test('the book’s score leaves with the book’s example, but stays where it was chosen', () => {
  const paste = (settings) => editMessage(settings, 'Uryyb jbeyq', settings.getState().text.length);
  function scoreAfter(inputs, act) {
    const { settings } = makeStores({ text: CHAPTER_MESSAGE.text, score: 'chapter', ...inputs });
    act(settings);
    return settings.getState().score;
  }
  expect(scoreAfter({}, paste)).toBe('context');
  expect(scoreAfter({}, (settings) => replaceMessage(settings, ''))).toBe('context');
  expect(scoreAfter({}, (settings) => editMessage(settings, `${CHAPTER_MESSAGE.text}t`, 0))).toBe(
    'chapter',
  );
  expect(scoreAfter({ text: OPENING_MESSAGE.text }, paste)).toBe('chapter');
  expect(scoreAfter(BOOK_RACE, paste)).toBe('chapter');
});

describe('the solver', () => {
  test('answers the latest message, and names what is wrong with a bad one', async () => {
    const { settings, solved } = setUp();
    settings.change({ text: 'Uryyb, jbeyq!' });
    expect((await solved()).answer.best.text).toBe('Hello, world!');
    settings.change({ text: ' ' });
    expect(await solved()).toMatchObject({
      answer: undefined,
      failure: { kind: 'input', message: 'The message is empty.' },
    });
  });

  test('solves around a pin, explains a conflict, and undoes', async () => {
    const { settings, solver, worksheet, solved } = setUp();
    const { answer } = await solved();
    expect(worksheet.write(clueSheet(answer, []), new Map([['I', 'w']]))).toBe(true);
    expect((await solved()).answer.best.text).toMatch(/^were /);
    expect(worksheet.tryClues(['I=w', 'F=w'])).toBe(false);
    expect(solver.getState().conflict).toContain('I and F cannot both be w');
    worksheet.undo();
    expect(settings.getState().clue).toEqual([]);
    expect((await solved()).answer.best.text).toBe(CHAPTER_MESSAGE.plain);
  });

  test('keeps the clues of a message that is mended, and not of one that is pasted over', () => {
    const { settings } = makeStores({ text: 'abc def', clue: ['A=t'] });
    editMessage(settings, 'abc defg', 0);
    expect(settings.getState().clue).toEqual(['A=t']);
    editMessage(settings, 'abc defh', 8);
    expect(settings.getState().clue).toEqual([]);
  });
});

describe('the race', () => {
  test.each(['context', 'chapter'])(
    '%s: a seed gives the same run at any pace, with pauses and single steps',
    async (score) => {
      const { settings, race, raceAt } = setUp({ score, seed: 11 });
      const visits = ({ chains }) => chains.map(({ current, best }) => [current, best]);
      const flatOut = visits(await raceAt(500));
      expect(race.getState().mode).toBe('finished');
      race.start('paused');
      const [first, second] = readings(await raceAt(0));
      expect(first).toBe(second);
      race.step();
      race.step();
      for (const { explained } of (await raceAt(2)).chains) expect(explained.before.step).toBe(1);
      expect(race.getState().mode).toBe('paused');
      settings.change({ pace: 'fast' });
      race.playOrPause();
      expect(visits(await raceAt(500))).toEqual(flatOut);
    },
  );

  test('in context, the chains obey a clue, even a wrong one', async () => {
    const { raceAt } = setUp({ clue: ['I=x'] });
    expect(readings(await raceAt(500)).map((text) => text[0])).toEqual(['x', 'x']);
  });

  test('waits while the answer is covered', async () => {
    const { settings, workers, solved, raceAt } = setUp({ covered: true });
    await solved();
    expect(workers.started).toEqual(['solve']);
    settings.change({ covered: false });
    await raceAt(500);
  });

  test('pauses behind another view, goes on from there, and ends with its store', async () => {
    const { workers, decode, race, leave } = setUpBook({ steps: 5e7, pace: 'watch' });
    await when(race, (state) => state.race?.step > 0);
    leave();
    const { step } = race.getState().race;
    await expectIdle(workers);
    expect(race.getState().race.step).toBe(step);
    decode.activate();
    expect((await when(race, (state) => state.race.step !== step)).race.step).toBeGreaterThan(step);
    expect(workers.started.filter((job) => job === 'race')).toHaveLength(1);
    decode.dispose();
    await expectIdle(workers);
    expect(workers.alive.size).toBe(0);
  });
});

describe('the referee', () => {
  test('scores the true text at once, and compares the scores once the race is over', async () => {
    const inputs = { text: OPENING_MESSAGE.text, steps: 2_000, pace: 'slow' };
    const { settings, workers, race, referee, solved, raceAt } = setUp(inputs);
    await when(referee, ({ ruling }) => ruling);
    await solved();
    race.playOrPause();
    await expectIdle(workers);
    expect(referee.getState().ruling).toMatchObject({ name: 'True text' });
    expect(referee.getState().ruling.outcomes).toBeUndefined();
    settings.change({ pace: 'flat-out' });
    race.playOrPause();
    const { chains } = await raceAt(2_000);
    const { ruling } = await when(referee, (state) => state.ruling.outcomes);
    expect(ruling.outcomes.context.map(({ step }) => step)).toEqual(
      chains.map(({ best }) => best.step),
    );
  });

  test('falls back on the solver’s answer, and forgets it with the message', async () => {
    const { settings, referee } = setUp({ text: 'Uryyb, jbeyq!' });
    expect((await when(referee, ({ ruling }) => ruling)).ruling.name).toBe('Solver’s answer');
    settings.change({ text: '' });
    expect(referee.getState()).toEqual({});
  });
});

describe('many seeds', () => {
  async function runOn(hardwareConcurrency) {
    vi.stubGlobal('navigator', { hardwareConcurrency });
    const stores = setUpBook({ steps: 100 });
    await stores.raceAt(100);
    stores.seeds.start();
    const { summary } = await when(stores.seeds, ({ isRunning }) => !isRunning);
    const jobs = stores.workers.started.filter((job) => job === 'seeds');
    expect(jobs).toHaveLength(hardwareConcurrency);
    return { ...stores, summary };
  }

  test('give the same results on any number of workers, and outlast a replay', async () => {
    const alone = await runOn(1);
    const { settings, race, seeds, summary, raceAt } = await runOn(3);
    expect(summary).toEqual(alone.summary);
    const run = summary.rules[0].runs.find(({ seed }) => seed === 137);
    race.replay(137);
    const [{ best }] = (await raceAt(100)).chains;
    expect([fromCodes(best.key), best.step]).toEqual([run.bestKey, run.bestStep]);
    expect(seeds.getState().summary).toBe(summary);
    settings.change({ steps: 101 });
    expect(seeds.getState().summary).toBeUndefined();
  });

  test('end their workers when cancelled', async () => {
    const { workers, race, seeds } = setUpBook({ steps: 5e7, pace: 'slow' });
    await when(race, (state) => state.race);
    seeds.start();
    await expect.poll(() => [...workers.alive.values()]).toContain('seeds');
    seeds.stop();
    expect([...workers.alive.values()]).not.toContain('seeds');
    expect(seeds.getState().isRunning).toBe(false);
  });
});

describe('a lexicon of one’s own', () => {
  const QZ = 'word,probability\nqz,0.25';
  const INPUTS = { text: 'xy', steps: 20_000, rules: ['text'] };
  const settled = (lexicon) => when(lexicon, ({ read, failure }) => read || failure);

  test('scores the chains, and a broken one changes nothing', async () => {
    const { settings, lexicon, raceAt } = setUpBook(INPUTS);
    await lexicon.open(textFile(QZ));
    expect((await settled(lexicon)).read).toEqual({ words: 1, skipped: 0 });
    await when(settings, ({ lexiconFile }) => lexiconFile);
    expect(readings(await raceAt(20_000))).toEqual(['qz']);
    await lexicon.open(textFile('only\nwords', 'broken.csv'));
    expect(await settled(lexicon)).toMatchObject({ name: 'broken.csv', failure: {} });
    expect(settings.getState().lexiconFile.name).toBe('mine.csv');
    expect((await raceAt(20_000)).chains[0].best.score).toBe(Math.log(0.25));
    lexicon.restoreShipped();
    expect(settings.getState().lexiconFile).toBeNull();
  });

  test('outlasts its file being saved again', async () => {
    const { settings, lexicon, raceAt } = setUpBook(INPUTS);
    const { file, saveAgain } = await fileOnDisk(QZ);
    await lexicon.open(file);
    const { lexiconFile } = await when(settings, (inputs) => inputs.lexiconFile);
    await saveAgain();
    // A worker holds one lexicon, so it must now read the first anew.
    await lexicon.open(textFile('word,probability\nzq,0.5'));
    await when(settings, (inputs) => inputs.lexiconFile !== lexiconFile);
    settings.change({ lexiconFile });
    expect((await raceAt(20_000)).chains[0].best.score).toBe(Math.log(0.25));
  });

  test('is not taken if another is chosen while it is being copied', async () => {
    const { settings, workers, lexicon } = setUpBook({ covered: true });
    let resolve;
    const promise = new Promise((settle) => (resolve = settle));
    const slow = { name: 'slow.csv', size: 1, arrayBuffer: () => promise };
    const copying = lexicon.open(slow);
    expect(lexicon.getState()).toEqual({ name: 'slow.csv' });
    await lexicon.open(textFile(QZ));
    resolve(await textFile(QZ).arrayBuffer());
    await copying;
    expect((await when(settings, (inputs) => inputs.lexiconFile)).lexiconFile.name).toBe(
      'mine.csv',
    );

    const again = lexicon.open(slow);
    lexicon.restoreShipped();
    await again;
    await expectIdle(workers);
    expect(settings.getState().lexiconFile).toBeNull();
  });
});

test('an earlier message’s race leaves the page while a long search runs', async () => {
  const { settings, race, raceAt } = setUpBook({});
  await raceAt(500);
  settings.change({ text: 'Uryyb, jbeyq!', 'race-as-pasted': false });
  expect(race.getState().race).toBeDefined();
  await expect.poll(() => race.getState().race, { timeout: 5000 }).toBeUndefined();
});
