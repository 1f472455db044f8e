import { mean, median, sum } from 'es-toolkit';
import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { createRandom } from '../../../../src/core/random';
import { tableOf } from '../../../support/tables';

const variance = (values) =>
  sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1);
const FUNCTIONS = {
  Σ: sum,
  Keskiarvo: mean,
  Median: median,
  Count: (values) => values.length,
  Max: (values) => Math.max(...values),
  Min: (values) => Math.min(...values),
  Var: variance,
  StdDev: (values) => Math.sqrt(variance(values)),
};

const random = createRandom(1, 'subtotals');
const whole = (least, most) => least + Math.floor((most - least + 1) * random());
const GROUPS = Object.entries({ East: 5, West: 1, North: 6, South: 7 }).map(([name, size]) => ({
  name,
  rows: range(size).map(() => [whole(10, 99), whole(10_000, 90_000) / 100]),
}));
const ALL = GROUPS.flatMap(({ rows }) => rows);

const shown = (value) => (Number.isNaN(value) ? '#DIV/0!' : Number(value.toPrecision(6)));
const summary = (of, rows) => [0, 1].map((column) => shown(of(rows.map((row) => row[column]))));

function unitsIn(header, rows) {
  const { columns, unread } = tableOf([header, ...rows.map(String)].join('\n'));
  return [...columns.find(({ name }) => name === 'units').values].filter(
    (_, row) => !unread.has(row),
  );
}
const UNITS = ALL.map(([units]) => units);

test.each(Object.entries(FUNCTIONS))('subtotals called %s are left out', (word, of) => {
  for (const isAbove of [false, true])
    for (const grand of [[], [['Everything', ...summary(of, ALL)]]]) {
      const blocks = GROUPS.flatMap(({ name, rows }) => {
        const own = rows.map((row) => [name, ...row]);
        const subtotal = [`${name} ${word}`, ...summary(of, rows)];
        return isAbove ? [subtotal, ...own] : [...own, subtotal];
      });
      const lines = isAbove ? [...grand, ...blocks] : [...blocks, ...grand];
      expect(unitsIn('region,units,sales', lines)).toEqual(UNITS);
    }
});

test.each(Object.entries({ sums: sum, means: mean }))(
  'a pivot table’s %s are left out, with no label and beside a ratio',
  (_, of) => {
    const line = (name, [units, sales]) => [name, shown(sales / units), units, sales];
    const lines = GROUPS.flatMap(({ name, rows }) => [
      line(name, summary(of, rows)),
      ...rows.map((row, i) => line(`Shop${i}`, row)),
    ]);
    const table = [...lines, line('Kaikki', summary(of, ALL))];
    expect(unitsIn('place,price,units,sales', table)).toEqual(UNITS);
  },
);

test('a subject’s last visit is no subtotal, though its day and age are functions of the others', () => {
  const rows = range(40).flatMap((subject) => {
    const age = whole(20, 80);
    return [1, 2, 3].map((day) => [`S${subject}`, `Day ${day}`, day, age, whole(0, 1)]);
  });
  expect(tableOf(['subject,visit,day,age,cured', ...rows].join('\n')).unread.size).toBe(0);
});

test('small whole numbers do not pass for subtotals, and gaps are no group’s label', () => {
  const mistaken = range(1_000).filter((i) => {
    const numbers = range(1 + (i % 3));
    const most = [1, 2, 5, 10, 30][i % 5];
    const rows = range(6 + (i % 47)).map((row) => [
      `${['Ann', 'Bob', 'Cy'][whole(0, 2)]} ${row}`,
      random() < 0.2 ? '' : 'kind',
      ...numbers.map(() => whole(0, most)),
    ]);
    const table = tableOf([['name', 'kind', ...numbers.map((at) => `x${at}`)], ...rows].join('\n'));
    return table.unread.size + table.remarks.length > 0;
  });
  expect(mistaken).toEqual([]);
});
