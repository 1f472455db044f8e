import { FIRST_CIPHER } from '../../ciphers';
import type { Task } from '../search/run-task';
import { STAGES } from './stages';

const costOf = ({ stage, hypothesis }: Task): number =>
  STAGES[stage].cost * hypothesis.problem.cost;

/**
 * The work that one paste may take. The first cipher is charged for its own searches only: the other
 * ciphers' bounds are looser, so they would use everything up before it had its turn.
 */
export class Budget {
  private spentOnAll = 0;
  private spentOnFirstCipher = 0;

  constructor(private readonly total: number) {}

  covers(task: Task): boolean {
    const isFirst = task.hypothesis.cipher === FIRST_CIPHER;
    return (isFirst ? this.spentOnFirstCipher : this.spentOnAll) + costOf(task) <= this.total;
  }

  spend(task: Task): void {
    this.spentOnAll += costOf(task);
    if (task.hypothesis.cipher === FIRST_CIPHER) this.spentOnFirstCipher += costOf(task);
  }
}
