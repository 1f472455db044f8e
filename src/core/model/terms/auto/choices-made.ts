import type { Source } from '../term';
import { sourcesIn, type Predictor } from '../predictor';
import type { ModelChoice } from '../model-choice';
import type { Outcome } from '../encoding/response';

/** One thing that was done to the table, as a phrase for a list, and the change that undoes it. */
export interface ChoiceMade {
  text: string;
  undo?: Partial<ModelChoice>;
}

const MOST_NAMED = 4;

function listed(sources: Source[]): string {
  const names = sources.slice(0, MOST_NAMED).map(({ column }) => column);
  const more = sources.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function total(sources: Source[], count: (source: Source) => number, noun: string): string {
  const all = sources.reduce((sum, source) => sum + count(source), 0);
  return `${all.toLocaleString('en-US')} ${noun}${all === 1 ? '' : 's'}`;
}

/** What lies between the table and the terms. The columns that are left out are in `Roles`. */
export function choicesMade(
  choice: ModelChoice,
  predictors: Predictor[],
  { label, isLog, levels, isLogOdds }: Outcome,
): ChoiceMade[] {
  const { as = [], na = [], omit = [] } = choice;
  const sources = sourcesIn(predictors);
  const made: ChoiceMade[] = [];
  const about = (test: (one: Source) => unknown, make: (some: Source[]) => ChoiceMade): void => {
    if (sources.some(test)) made.push(make(sources.filter(test)));
  };
  const isAmong = (some: Source[], name: string): boolean =>
    some.some(({ column }) => column === name);
  const without = (some: Source[]): ModelChoice['as'] =>
    as.filter(([name]) => !isAmong(some, name));

  if (levels)
    made.push(
      isLogOdds
        ? { text: `the probability of ${levels[1]}, by a logistic fit`, undo: { loss: 'squared' } }
        : {
            text: `${levels[0]} as 0 and ${levels[1]} as 1, in a linear fit`,
            undo: { loss: 'logistic' },
          },
    );
  if (isLog)
    made.push({
      text: `${label} fitted`,
      undo: { as: as.filter(([name]) => name !== choice.response) },
    });
  about(
    (source) => source.levels,
    (some) => ({
      text: `${listed(some)} as categories`,
      undo: {
        as: without(some),
        predictors: choice.predictors.filter((one) => !isAmong(some, one)),
      },
    }),
  );
  about(
    ({ pooled }) => pooled,
    (some) => ({
      text: `${total(some, ({ pooled = [] }) => pooled.length, 'rare value')} of ${listed(some)} pooled`,
      undo: { pool: false },
    }),
  );
  about(
    (source) => source.isLog,
    (some) => ({ text: `the logarithm of ${listed(some)}`, undo: { as: without(some) } }),
  );
  about(
    ({ gaps }) => gaps,
    (some) => ({
      text: `${total(some, ({ gaps = 0 }) => gaps, 'gap')} in ${listed(some)} filled`,
      undo: { missing: 'drop' },
    }),
  );
  about(
    (source) => source.levels?.includes('NA'),
    (some) => ({ text: `NA as a category of ${listed(some)}`, undo: { missing: 'drop' } }),
  );
  for (const mark of na)
    made.push({ text: `${mark} taken as missing`, undo: { na: na.filter((one) => one !== mark) } });
  for (const line of omit)
    made.push({
      text: `line ${line} left out`,
      undo: { omit: omit.filter((one) => one !== line) },
    });
  if (choice.standardize) made.push({ text: 'standardized', undo: { standardize: false } });
  return made;
}
