import { quote } from '../../input-error';
import type { CurveFit } from './fit';
import type { CurveProblem } from './problem';

const MOST_LINES = 5;
const list = new Intl.ListFormat('en');
const rough = (value: number): number => Number(value.toPrecision(4));

function droppedNote({ dropped: { count, first } }: CurveProblem): string | false {
  const lines = first
    .slice(0, MOST_LINES)
    .map(({ line, reason }) => `line ${line}, where ${reason}`);
  const more = count > lines.length ? `; and ${count - lines.length} more` : '';
  return (
    count > 0 &&
    `${count === 1 ? '1 row is' : `${count} rows are`} left out: ${lines.join('; ')}${more}.`
  );
}

/** χ² has a mean of its degrees of freedom, and twice that for its variance. */
function misfitNote(
  { hasKnownErrors, loss }: CurveProblem,
  { sse, degreesOfFreedom: free }: CurveFit,
): string | false {
  return (
    hasKnownErrors &&
    loss === 'squared' &&
    free > 0 &&
    sse > free + 4 * Math.sqrt(2 * free) + 4 &&
    `The points stray ${Math.sqrt(sse / free).toFixed(1)} times as far as their known errors allow, so the standard errors are too small.`
  );
}

/** What the reader must know before trusting the fit, a sentence each. */
export function curveNotes(problem: CurveProblem, fit: CurveFit): string[] {
  const { parameters } = problem.equation;
  const { redundant, runaway, onBound, rival, pattern, values } = fit;
  const named = (places: number[]): string => list.format(places.map((j) => parameters[j]));
  return [
    redundant.length === 1 &&
      `The data do not determine ${named(redundant)}: changing it leaves the curve as it is.`,
    redundant.length > 1 &&
      `The data do not determine ${named(redundant)} separately: they can change together and leave the curve as it is.`,
    runaway.length > 0 &&
      `The data do not determine ${named(runaway)}: far larger values fit about as well.`,
    fit.reason === 'out-of-budget' &&
      'The fit was still improving when it stopped, so these values are not final.',
    ...onBound.map(
      (j) =>
        `${parameters[j]} sits on its bound of ${values[j]}, so it has no standard error, and the others' take it as fixed.`,
    ),
    rival &&
      `A different fit is about as good: ${parameters.map((name, j) => `${name} = ${rough(rival[j])}`).join(', ')}.`,
    pattern !== undefined &&
      `The residuals show a pattern along ${quote(pattern)} that the formula misses, so the standard errors are not to be trusted.`,
    fit.degreesOfFreedom === 0 && 'With no more rows than parameters, the fit cannot be checked.',
    misfitNote(problem, fit),
    droppedNote(problem),
  ].filter((note) => typeof note === 'string');
}
