import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { finish } from '../../../src/core/progress';
import { completeChoice, type Wishes } from '../../../src/core/model/terms/auto/choice';
import { choicesMade } from '../../../src/core/model/terms/auto/choices-made';
import { suggestionsFor } from '../../../src/core/model/terms/auto/suggestions';
import { buildDesign } from '../../../src/core/model/terms/design';
import { encodeRow, inputsOf } from '../../../src/core/model/prediction/new-row';
import { fitDesign } from '../../../src/core/model/validation/fit';
import { predictRow } from '../../../src/core/model/prediction/new-rows';
import { lossNote } from '../../../src/core/model/validation/notes';
import { solveAt } from '../../../src/core/model/fit/solve';
import { expectClose } from '../../support/expect';
import { tableOf } from '../../support/tables';

const csv = (header: string, rows: number, row: (i: number) => unknown[]) =>
  [header, ...range(rows).map((i) => row(i).join())].join('\n');
const reading =
  (cells) =>
  ({ name }) => ({ cell: cells[name], value: parseFloat(cells[name]) });

function open(text: string, wishes: Wishes = {}) {
  const table = tableOf(text);
  const { choice, roles } = completeChoice(table, { auto: true, ...wishes });
  const design = buildDesign(table, choice);
  const { predictors } = design;
  const model = () => {
    const decomposed = finish(fitDesign(design, choice));
    return { decomposed, predictors, solution: solveAt(decomposed, predictors, 0) };
  };
  return {
    ...design,
    choice,
    skipped: Object.fromEntries(roles.skipped),
    made: choicesMade(choice, predictors, design.outcome),
    suggestions: suggestionsFor(table, choice),
    coefficients: () => [...model().solution.coefficients],
    predict: (cells) => predictRow(model(), inputsOf(predictors), reading(cells)),
    encode: (cells) =>
      encodeRow(predictors, inputsOf(predictors), reading(cells)).row?.map((p) => p.values[0]),
  };
}

describe('categories', () => {
  test('are taken in, while identifiers, names, remarks and constants stay out', () => {
    const { terms, skipped } = open(
      csv('customer id,name,remark,land,shop,y', 60, (i) => [
        `K${i % 6}`,
        `Person ${i}`,
        `the parcel came late and was wet on day ${i % 25}`,
        'Peru',
        ['north', 'south'][i % 2],
        i,
      ]),
    );
    expect(terms).toEqual(['shop=south']);
    expect(skipped).toEqual({
      'customer id': 'an identifier',
      name: expect.any(String),
      remark: 'free text',
      land: 'one value',
    });
  });

  test('pool their rare values, which a new row then shares with unseen ones', () => {
    const text = csv('g,y', 23, (i) => [i < 20 ? 'ab'[i % 2] : `rare ${i}`, i]);
    const { terms, encode, predict } = open(text);
    expect(terms).toEqual(['g=b', 'g=(other)']);
    expect(encode({ g: 'Rare 21' })).toEqual([0, 1]);
    expect(predict({ g: 'new' })).toMatchObject({ value: expect.closeTo(21), isFilled: true });
    expect(open(text, { pool: false }).terms).toHaveLength(4);
  });

  test.each([1, 12])('share the limit on terms at degree %i', (degree) => {
    const numbers = range(40);
    const { terms, predictors } = open(
      csv(`${numbers.map((j) => `x${j}`)},g,h,y`, 1_500, (i) => [
        ...numbers.map((j) => (i * (j + 2)) % 101),
        `g ${i % 150}`,
        `h ${i % 125}`,
        i,
      ]),
      { degree },
    );
    expect(degree === 1 ? predictors.length : terms.length).toBe(degree === 1 ? 200 : 600);
  });

  test('tell NA from a blank', () => {
    const text = csv('region,y', 12, (i) => [['EU', 'NA', ''][i % 3], [1, 5, 9][i % 3]]);
    const { terms, coefficients, predict } = open(text);
    expect(terms).toEqual(['region=NA', 'region=(missing)']);
    expectClose(coefficients(), [1, 4, 8], 1e-9);
    expect(predict({ region: 'NA' })).toMatchObject({ value: expect.closeTo(5), notes: [] });
    expect(open(text, { na: ['NA'] }).terms).toEqual(['region=(missing)']);
  });

  test('can be made of numbers, in their order', () => {
    const text = csv('size,y', 9, (i) => [[10, 2, 9][i % 3], i]);
    expect(open(text, { as: [['size', 'category']] }).terms).toEqual(['size=9', 'size=10']);
  });
});

describe('gaps', () => {
  const text = csv('x,y', 15, (i) => (i < 9 ? [i * i, 2 * i * i] : ['', 100]));

  test('take the median, and a marker where they are many, in new rows too', () => {
    const { terms, coefficients, predict, dropped } = open(text);
    expect([terms, dropped.count]).toEqual([['x', 'x=(missing)'], 0]);
    expectClose(coefficients().slice(1), [2, 100 - 2 * 16], 1e-9);
    expect(predict({ x: '' })).toMatchObject({ value: expect.closeTo(100), isFilled: true });
    const few = open('x,y\n1,1\n2,2\n9,3\n,4');
    expect([few.terms, few.encode({ x: 'n/a' })]).toEqual([['x'], [2]]);
  });

  test('cost their rows once the filling is undone', () => {
    const { undo } = open(text).made.find((made) => made.text === '6 gaps in x filled');
    const { dropped, predict } = open(text, undo);
    expect([dropped.count, predict({ x: '' }).value]).toEqual([6, null]);
  });

  test('are blamed on the column that costs the most rows', () => {
    const { response, dropped } = open(
      csv('a,b,y', 20, (i) => [i < 5 ? '' : i, i < 8 ? '' : i * i, i]),
      { missing: 'drop' },
    );
    expect(lossNote(response.length, dropped)).toMatch(/8 of 20 rows.*b is missing/);
  });
});

describe('the response', () => {
  test('of two values is 0 and 1, and is guessed if it closes the table', () => {
    const { outcome, response } = open('x,z,bought\n1,5,Yes\n2,3,no\n3,4,\n4,1,yes');
    expect([outcome.levels, [...response]]).toEqual([
      ['no', 'Yes'],
      [1, 0, 1],
    ]);
    expect(open('x,y\n1,ja\n2,nein\n3,ja').outcome.label).toBe('y=ja');
    expect(() => open('x,y\n1,a\n2,b\n3,c', { response: 'y' })).toThrow(/just two values/);
  });

  test('may be fitted as its logarithm, and comes back in its own units', () => {
    const text = csv('x,y', 40, (i) => [i, Math.exp(1 + i / 8).toFixed(9)]);
    const logged = open(text, { as: [['y', 'log']] });
    expect(logged.predict({ x: '8' }).value).toBeCloseTo(Math.exp(2), 6);
  });
});

test('a logarithm gives a power law, and names a cell that has none', () => {
  const as = [
    ['x', 'log'],
    ['y', 'log'],
  ] as const;
  const { coefficients, predict } = open(
    csv('x,y', 9, (i) => [i + 1, 3 * (i + 1) ** 2]),
    { as },
  );
  expectClose(coefficients(), [Math.log(3), 2], 1e-9);
  expect(predict({ x: '9' })).toMatchObject({ value: expect.closeTo(243), notes: [] });
  expect(predict({ x: '0' }).value).toBeNull();
  expect(() => open('x,y\n1,1\n0,2\n3,3', { as })).toThrow(/is 0 on line 3/);
});

describe('a code for a missing value', () => {
  const withCell = (cell, others: (i: number) => number) =>
    csv('x,z,y', 30, (i) => [i === 4 ? cell : others(i), i === 7 ? cell : i - 500, i % 7]);
  const codesInX = (text) => open(text).suggestions.filter(({ flag }) => flag[1].startsWith('x='));

  test.each([999999, -99, -1, 99.9999])('%d is pointed out, and left out of its column', (code) => {
    const text = withCell(code, (i) => 20 + i);
    const { predictors, encode } = open(text, codesInX(text)[0].change);
    expect(predictors.map(({ term }) => term.source.gaps)).toEqual([1, 0]);
    expect(encode({ x: String(code), z: String(code) })).toEqual([35, code]);
  });

  test.each([
    [99, (i) => 60 + i],
    [-1, (i) => i % 2],
    [-99, (i) => 7 * i - 90],
    [999, (i) => 30 * i],
  ])('%d is not suspected among its like', (value, others) =>
    expect(codesInX(withCell(value, others))).toEqual([]),
  );

  test('may be a word that prevails in a column of numbers', () => {
    const text = csv('x,y', 9, (i) => [i < 6 ? 'unknown' : i, i]);
    expect(open(text, { na: ['Unknown'] }).terms).toEqual(['x', 'x=(missing)']);
  });
});

test('a row is left out by its line', () => {
  const { coefficients, dropped } = open('x,y\n1,3\n2,5\n3,900\n4,9', { omit: [4] });
  expectClose(coefficients(), [1, 2], 1e-9);
  expect(dropped).toMatchObject({ count: 1, incomplete: 0 });
});
