import type { Key } from '../../core/ciphers/substitution/key';
import { opening, spell } from '../../core/message/message';
import type { Visit } from '../../core/sampler/chain';
import type { ChainReport, RaceBatch } from '../../worker/jobs/race';

export interface ChainState extends ChainReport {
  trace: Visit[];
  /** For each symbol, how many reports ago the letter shown for it changed. */
  ages: number[];
}

/** The race so far: the latest report, and what is remembered of the earlier ones. */
export interface RaceSoFar extends RaceBatch {
  chains: ChainState[];
}

/** In reports, of which about 30 come each second. */
export const AGE = { justChanged: 5, settled: 15 };

function agesAfter(before: ChainState | undefined, report: ChainReport, isOver: boolean): number[] {
  return Array.from(report.shown.key, (letter, symbol) => {
    if (!before) return isOver ? AGE.settled : AGE.justChanged;
    // No later report will come to clear a mark, or none until the next step is asked for.
    const leap = isOver ? AGE.settled : report.explained ? AGE.justChanged : 1;
    return letter === before.shown.key[symbol] || isOver ? before.ages[symbol] + leap : 0;
  });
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
    ages: agesAfter(before?.chains[i], report, isOver),
  })),
});

/** The first letters of the message under a key. */
export function briefly({ message }: RaceBatch, key: Key, letters: number): string {
  return spell(opening(message, letters), key);
}
