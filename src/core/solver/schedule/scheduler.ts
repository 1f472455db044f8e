import { maxBy } from '../../arrays';
import type { LanguageId } from '../../language/languages';
import type { Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';
import { sampleSize } from '../rank/log-joint';
import { Ranking } from '../rank/ranking';
import type { Result, Task } from '../search/run-task';
import { expectedKeyLogp, isQuickAnswerFinal } from './outlook';
import { STAGES } from './stages';
import { upperBound } from './upper-bound';

/** To list the hypotheses in one more language, which takes its quick model. */
interface Expansion {
  stage: 'expand';
  language: LanguageId;
}

const costOf = ({ stage, hypothesis }: Task): number =>
  STAGES[stage].cost * hypothesis.problem.cost;

/**
 * Best-first search over hypotheses, with branch and bound. The task with the highest upper bound runs
 * next, until none could beat the best reading, or the budget is spent.
 */
export class SearchScheduler {
  readonly ranking: Ranking;
  private waiting: Task[] = [];
  private readonly firstHypotheses: Hypothesis[] = [];
  private spent = 0;

  /** `unexpanded` are the languages beside the first that the paste may be in. */
  constructor(
    private readonly parameters: Parameters,
    private unexpanded: LanguageId[],
  ) {
    this.ranking = new Ranking(parameters);
  }

  add(hypotheses: Hypothesis[]): void {
    for (const hypothesis of hypotheses) {
      this.waiting.push({ hypothesis, stage: 'probe' });
      if (hypothesis.isForeign) continue;
      this.firstHypotheses.push(hypothesis);
      this.ranking.addChanceOf(hypothesis);
    }
  }

  record(result: Result): void {
    const { hypothesis, stage } = result.task;
    this.ranking.add(result);
    for (const next of STAGES[stage].next) {
      if (next !== 'loose' || this.mayBeMisspelt(hypothesis))
        this.waiting.push({ hypothesis, stage: next, previous: result });
    }
  }

  next(): Task | Expansion | undefined {
    const { leader, toBeat } = this.ranking;
    const keyLogp = expectedKeyLogp(this.ranking, this.parameters);
    const isFinal = isQuickAnswerFinal(this.ranking, this.parameters);
    const isAllowed = (task: Task): boolean =>
      task.stage !== 'probe' && task.previous === leader
        ? !isFinal
        : this.spent + costOf(task) <= this.parameters.choices.budget;
    const options = [
      ...this.waiting
        .filter(isAllowed)
        .map((step) => ({ step, bound: upperBound(step, keyLogp, this.parameters) })),
      ...this.unexpanded.map((language) => ({
        step: { stage: 'expand', language } as const,
        bound: this.boundOfLanguage(language, keyLogp),
      })),
    ];
    if (options.length === 0) return undefined;
    const { step, bound } = maxBy(options, (option) => option.bound);
    if (leader && bound < toBeat) return undefined;
    if (step.stage === 'expand')
      this.unexpanded = this.unexpanded.filter((id) => id !== step.language);
    else {
      this.waiting = this.waiting.filter((task) => task !== step);
      this.spent += costOf(step);
    }
    return step;
  }

  /** Until its own are listed, a language is taken to have the same hypotheses as the first. */
  private boundOfLanguage(language: LanguageId, keyLogp: number): number {
    const bounds = this.firstHypotheses.map((first) =>
      upperBound(
        { hypothesis: { ...first, language, isForeign: true }, stage: 'probe' },
        keyLogp,
        this.parameters,
      ),
    );
    return Math.max(...bounds);
  }

  private mayBeMisspelt(hypothesis: Hypothesis): boolean {
    const { isForeign, parse, problem } = hypothesis;
    return (
      !isForeign &&
      !parse.isFallback &&
      parse.keyed !== 'never' &&
      problem.spacing === 'words' &&
      sampleSize(hypothesis) >= this.parameters.choices.fewestLooseLetters
    );
  }
}
