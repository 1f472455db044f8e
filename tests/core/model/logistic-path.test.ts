// Large tables take short cuts, which these tests hold against exact fits at single λs.
import { expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { rowsOfBlocks } from '../../../src/core/model/fit/folds';
import { evaluate } from '../../../src/core/model/fit/predict';
import { solveAt, solveDesign } from '../../../src/core/model/fit/solve';
import { completeChoice } from '../../../src/core/model/terms/auto/choice';
import { buildDesign, withRows } from '../../../src/core/model/terms/design';
import { fitDesign } from '../../../src/core/model/validation/fit';
import { foldsOfRows } from '../../../src/core/model/validation/splits/folds';
import { finish } from '../../../src/core/progress';
import { binaryTable, categoryTable } from '../../support/simulated-tables';
import { tableOf } from '../../support/tables';

const TABLES = {
  numbers: binaryTable(3_000, 9),
  categories: categoryTable(600, { isBinary: true }),
};

const logOddsOf = ({ predictors, response }, { working }) =>
  evaluate(predictors, working, response.length);

test.each([
  ['numbers', 'ridge'],
  ['numbers', 'lasso'],
  ['categories', 'ridge'],
  ['categories', 'lasso'],
] as const)(
  'the logistic path on %s under %s, and its errors, equal exact fits',
  (name, penalty) => {
    const table = tableOf(TABLES[name]);
    const wishes = { auto: true, response: 'y', penalty, standardize: false };
    const { choice } = completeChoice(table, wishes);
    const design = buildDesign(table, choice);
    const fit = finish(fitDesign(design, choice));
    const exactly = (rows, lambda) =>
      solveAt(finish(solveDesign(rows, choice, [lambda])), design.predictors, lambda);

    for (const at of [fit.best || 1, 47, 71]) {
      const { lambda, training } = fit.path[at];
      const exact = exactly(design, lambda);
      const ours = logOddsOf(design, solveAt(fit, design.predictors, lambda));
      const misses = logOddsOf(design, exact).map((value, row) => Math.abs(value - ours[row]));
      expect(Math.max(...misses)).toBeLessThan(1e-3);
      expect(training).toBeCloseTo(exact.trainingError, 4);
    }

    const { lambda, error } = fit.path[fit.best];
    const blocks = rowsOfBlocks(foldsOfRows(fit.rows));
    const losses = range(10).map((block) => {
      const [train, held] = [blocks.toSpliced(block, 1).flat(), blocks[block]].map((rows) =>
        withRows(design, rows),
      );
      const logOdds = logOddsOf(held, exactly(train, 0.9 * lambda));
      return sum(logOdds.map((z, i) => Math.log(1 + Math.exp(z)) - held.response[i] * z));
    });
    // In deviance, where one useless term costs about 1.
    expect(2 * Math.abs(error * fit.rows - sum(losses))).toBeLessThan(1);
  },
);
