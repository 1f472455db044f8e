import type { Chain, ExplainedStep, Visit } from './chain';
import { Trace } from './trace';

const TABLE_INTERVAL = 10_000;
const MOST_TABLE_ROWS = 101;

/** Runs a chain while keeping its trace and the chapter's table of every 10,000th step. */
export class Recorder {
  readonly trace: Trace;
  /** Past a million steps only the first row and the latest hundred stay, to bound memory. */
  readonly table: Visit[];

  constructor(readonly chain: Chain) {
    this.trace = new Trace(chain);
    this.table = [chain.current()];
  }

  advance(steps: number): void {
    const { chain } = this;
    for (const end = chain.steps + steps; chain.steps < end;) {
      const toNextRow = TABLE_INTERVAL - (chain.steps % TABLE_INTERVAL);
      chain.advance(Math.min(end - chain.steps, toNextRow, this.trace.stepsToNextRecord()));
      this.record();
    }
  }

  explainStep(): ExplainedStep {
    const step = this.chain.explainStep();
    this.record();
    return step;
  }

  private record(): void {
    this.trace.record();
    if (this.chain.steps % TABLE_INTERVAL !== 0) return;
    this.table.push(this.chain.current());
    if (this.table.length > MOST_TABLE_ROWS) this.table.splice(1, 1);
  }
}
