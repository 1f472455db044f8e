import Papa from 'papaparse';
import { range, sum } from '../../src/core/arrays';
import { createRandom, randomNormal } from '../../src/core/random';

/**
 * A CSV of sales, whose first model has up to 200 terms. Counts are skewed, so some values are rare.
 * Each town lies in one region and `code` repeats `product`, which makes indicators tie and depend on
 * one another. With `isBinary`, `y` is yes or no.
 */
export function categoryTable(rows: number, { isBinary = false } = {}) {
  const random = createRandom(1, 'table');
  const normal = () => randomNormal(random);
  const counts = [90, 30, 45, 6];
  const effects = counts.map((count) => range(count).map(() => (random() < 0.5 ? normal() : 0)));
  return Papa.unparse(
    range(rows).map(() => {
      const codes = counts.map((count) => Math.floor(count * random() ** 2.5));
      const [town, product, seller, channel] = codes;
      const [size, age, distance] = range(3).map(normal);
      const y = sum([size, -age / 2, ...codes.map((code, j) => effects[j][code])]) + 1.5 * normal();
      return {
        town: `town ${town}`,
        region: `region ${Math.floor(town / 5)}`,
        product: `product ${product}`,
        code: `kind ${(product * 7) % 30}`,
        seller: `seller ${seller}`,
        channel: `channel ${channel}`,
        size: (100 + 20 * size).toFixed(1),
        age: (40 + 8 * age).toFixed(0),
        distance: Math.exp(distance).toFixed(2),
        y: isBinary ? (y > 0 ? 'yes' : 'no') : (50 + 10 * y).toFixed(2),
      };
    }),
  );
}

/** A CSV of correlated numbers, and a `y` of yes or no that follows a logistic model of them. */
export function binaryTable(rows: number, predictors: number) {
  const random = createRandom(1, 'table');
  const slopes = range(predictors).map(() => randomNormal(random) / 2);
  const lines = range(rows).map(() => {
    const shared = randomNormal(random) / 2;
    const xs = slopes.map(() => randomNormal(random) + shared);
    const logOdds = sum(xs.map((x, j) => x * slopes[j])) - 0.5;
    return `${xs.map((x) => x.toFixed(4))},${random() < 1 / (1 + Math.exp(-logOdds)) ? 'yes' : 'no'}`;
  });
  return [`${slopes.map((_, j) => `x${j}`)},y`, ...lines].join('\n');
}

/** A CSV of medical costs, which bend with age, and rise with BMI for smokers alone. */
export function costsTable(rows: number) {
  const random = createRandom(1, 'table');
  return Papa.unparse(
    range(rows).map(() => {
      const [age, bmi] = [18 + Math.floor(47 * random()), 30 + 6 * randomNormal(random)];
      const [children, isSmoker] = [Math.floor(4 * random()), random() < 0.25];
      const mean = 6000 + 9 * (age - 25) ** 2 + 500 * children + (isSmoker ? 1400 * (bmi - 15) : 0);
      return {
        age,
        sex: random() < 0.5 ? 'female' : 'male',
        bmi: bmi.toFixed(1),
        children,
        smoker: isSmoker ? 'yes' : 'no',
        region: ['north', 'east', 'south', 'west'][Math.floor(4 * random())],
        charges: (mean + 3000 * randomNormal(random)).toFixed(0),
      };
    }),
  );
}
