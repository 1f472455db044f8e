import type { ChainReport, RaceBatch, Reading } from '../../worker/jobs/race';

export interface ChainState extends ChainReport {
  trace: Reading[];
  /** How many reports ago each letter of the text changed, and each cell of the key. */
  ages: Record<Part, number[]>;
}

const PARTS = {
  letters: ({ shown }: ChainReport): string[] => shown.letters,
  cells: ({ shown }: ChainReport): string[] => shown.diagram.rows.flat(),
};
type Part = keyof typeof PARTS;

/** The race so far: the latest report, and what is remembered of the earlier ones. */
export interface RaceSoFar extends RaceBatch {
  chains: ChainState[];
}

/** In reports, of which about 30 come each second. */
export const AGE = { justChanged: 5, settled: 15 };

function agesAfter(
  part: Part,
  before: ChainState | undefined,
  report: ChainReport,
  isOver: boolean,
): number[] {
  const now = PARTS[part](report);
  if (isOver) return now.map(() => AGE.settled);
  if (!before) return now.map(() => AGE.justChanged);
  const earlier = PARTS[part](before);
  // No later report will come to clear a mark until the next step is asked for.
  const leap = report.explained ? AGE.justChanged : 1;
  return now.map((value, at) => (value === earlier[at] ? before.ages[part][at] + leap : 0));
}

export const raceAfter = (
  before: RaceSoFar | undefined,
  batch: RaceBatch,
  isOver: boolean,
): RaceSoFar => ({
  ...batch,
  chains: batch.chains.map((report, i) => ({
    ...report,
    trace: [...(before?.chains[i].trace ?? []), ...report.newVisits],
    ages: {
      letters: agesAfter('letters', before?.chains[i], report, isOver),
      cells: agesAfter('cells', before?.chains[i], report, isOver),
    },
  })),
});

/** The first letters of a text. */
export function briefly(text: string, letters: number): string {
  const next = Array.from(text.matchAll(/\p{L}/gu))[letters];
  return next ? `${text.slice(0, next.index).trimEnd()}…` : text;
}
