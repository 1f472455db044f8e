import type { ChainReport, RaceBatch, Reading } from '../../../worker/jobs/race';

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
  /** The progress that the chains have lately made in a step. */
  climb: number;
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

/** A climb is remembered for about so many steps for each cell of the key. */
const MEMORY_A_CELL = 12;

function climbAfter(before: RaceSoFar | undefined, { step, chains }: RaceBatch): number {
  if (!before || step === before.step) return before?.climb ?? 0;
  const steps = step - before.step;
  const gain = Math.max(
    ...chains.map(({ progress = 0 }, i) => progress - (before.chains[i].progress ?? 0)),
  );
  const kept = Math.exp(-steps / (MEMORY_A_CELL * PARTS.cells(chains[0]).length));
  return kept * before.climb + ((1 - kept) * gain) / steps;
}

export const raceAfter = (
  before: RaceSoFar | undefined,
  batch: RaceBatch,
  isOver: boolean,
): RaceSoFar => ({
  ...batch,
  climb: climbAfter(before, batch),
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
