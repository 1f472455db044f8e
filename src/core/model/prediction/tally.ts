import type { Prediction } from './new-rows';

const MOST_LISTED = 3;
const KINDS = ['No prediction for', 'Values filled in for', 'An extrapolation for'] as const;

const kindOf = (value: number | null, note: string): (typeof KINDS)[number] =>
  KINDS[value === null ? 0 : note.endsWith('outside the fitted range') ? 2 : 1];

/** Counts the rows that have no prediction or a doubtful one, and keeps the first few of each kind. */
export class Tally {
  rows = 0;
  private readonly groups = KINDS.map((kind) => ({ kind, count: 0, listed: [] as string[] }));

  add(line: number, { value, notes }: Prediction): void {
    this.rows++;
    if (notes.length === 0) return;
    for (const group of this.groups) {
      const note = notes.find((one) => kindOf(value, one) === group.kind);
      if (note && group.count++ < MOST_LISTED) group.listed.push(`line ${line}: ${note}`);
    }
  }

  sentences(): string[] {
    return this.groups
      .filter(({ count }) => count > 0)
      .map(
        ({ kind, count, listed }) =>
          `${kind} ${count} of ${this.rows} rows (${listed.join('; ')}${count > MOST_LISTED ? '; …' : ''}).`,
      );
  }
}
