import { maxBy } from '../../../core/arrays';
import type { Outcome } from '../../../core/decode/sampler/outcome';
import { RULES } from '../../../core/decode/sampler/rules';
import type { ScoreId } from '../../../core/decode/sampler/scores/catalog';
import { formatNumber, formatPercent } from '../../../ui/format';
import type { Outcomes } from '../../../worker/jobs/referee';

const UNDER: Record<ScoreId, string> = { context: 'in context', chapter: 'under the book’s score' };

/** What each score is, for as long as there is no result to tell. */
export const SCORE_SUMMARIES: Record<ScoreId, string> = {
  context:
    'In context, each word is judged beside its neighbours, a near miss beats gibberish, and the chains cool as they go.',
  chapter:
    'Under the book’s score each word is judged alone, all unknown words cost the same, and clues are not heeded.',
};

export const KEYED_SUMMARY =
  'The chains know the kind of cipher and the size of its key. They judge each letter by those before it, and cool as they go.';

function clause(outcomes: Outcome[], goal: string): string {
  const right = outcomes.filter(({ isDecoded }) => isDecoded);
  if (right.length > 0) {
    const all =
      ['the chain reaches', 'both chains reach'][outcomes.length - 1] ?? 'all chains reach';
    const some =
      right.length === 1
        ? `only “${RULES[right[0].rule].name}” reaches`
        : `${right.length} chains reach`;
    const step = formatNumber(Math.max(...right.map((outcome) => outcome.step)));
    return `${right.length === outcomes.length ? all : some} ${goal} by step ${step}`;
  }
  const { wrongShare, outscores } = maxBy(outcomes, (outcome) => -outcome.wrongShare);
  const miss = `gets ${formatPercent(Math.max(0.01, wrongShare), 0)} of the letters wrong`;
  return outscores
    ? `a rival reading scores higher, and ${miss}`
    : `the nearest chain sticks, and ${miss}`;
}

/** The same seed under each score, the chosen one first. */
export function contrast(outcomes: Outcomes, chosen: ScoreId, goal: string): string {
  const others = (Object.keys(outcomes) as ScoreId[]).filter((score) => score !== chosen);
  if (others.length === 0) return `From the same start, ${clause(outcomes[chosen] ?? [], goal)}.`;
  const clauses = [chosen, ...others].map(
    (score, i) => `${UNDER[score]}, ${clause(outcomes[score] ?? [], i === 0 ? goal : 'it')}`,
  );
  return `From the same start: ${clauses.join('; ')}.`;
}
