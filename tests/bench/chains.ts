import { RULE_IDS, RULES } from '../../src/core/sampler/rules';
import { Runner } from '../../src/core/sampler/runner';
import { chapterContest, runSeeds, standardErrorsApart } from '../support/chains';
import { CHAINS, MESSAGE } from '../support/chapter';
import { hasShared, SHARED_IS_ABSENT, sharedPath, wikipediaLexicon } from '../support/shared-data';
import { medianTime, python, report } from './report';

const STEPS = 2_000_000;
const SEEDS = 400;

export function benchChains() {
  if (!hasShared) return console.log(SHARED_IS_ABSENT);
  const contest = chapterContest(MESSAGE, wikipediaLexicon());
  const baseline = python(sharedPath('baselines/chain.py'))[0]?.steps_per_second;
  if (baseline) report('chain.py', baseline, 'steps/s');
  for (const rule of RULE_IDS) {
    let seed = 0;
    const rate =
      (1000 * STEPS) /
      medianTime(() => new Runner(contest.startChain(rule, ++seed)).advance(STEPS));
    report(`${RULES[rule].name}, with its trace`, rate / 1e6, 'M/s');
    if (baseline)
      report(
        `${RULES[rule].name}, against chain.py`,
        rate / baseline,
        '×',
        RULES[rule].inChapter ? ['≥', 250] : undefined,
      );
  }

  for (const reference of CHAINS.filter(({ steps }) => steps === 250_000)) {
    const ours = runSeeds(contest, reference.rule, reference.steps, SEEDS);
    const name = `${RULES[reference.rule].name}, ${SEEDS} seeds`;
    report(`${name}: mean best score (${reference.mean})`, ours.mean, '');
    report(`${name}: its deviation (${reference.sd})`, ours.sd, '');
    report(`${name}: acceptance (${reference.acceptance})`, ours.acceptance, '');
    report(`${name}: reach the top (${reference.reached})`, ours.reached, '');
    report(`${name}: largest gap, in standard errors`, standardErrorsApart(ours, reference), '', [
      '≤',
      3,
    ]);
  }
  report(
    'Whole word: seeds of 100 that reach −35.784',
    100 * runSeeds(contest, 'word', 250_000, 100).reached,
    '',
    ['≥', 95],
  );
}
