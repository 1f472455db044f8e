import type { Random } from '../random';

/** A point and its score, such as a key under a cipher's moves. After each `propose`, either `commit` or `revert`. */
export interface Walker {
  /** Of the committed point. */
  readonly score: number;
  /** Whether it saves time by abandoning a trial once that has lost more than `mostLoss`. */
  readonly rejectsEarly?: boolean;
  /** Changes the point on trial, and gives what that would add to the score, or −∞ if it is abandoned. */
  propose(mostLoss?: number): number;
  /** ln q(old | new) − ln q(new | old), for the trial. */
  logCorrection?(): number;
  commit(): void;
  revert(): void;
}

export const logAcceptanceOf = (gain: number, temperature: number, logCorrection: number): number =>
  gain / temperature + logCorrection;

/** The Metropolis rule. It draws a uniform number only if it needs one and has been given none. */
export const accepts = (logAcceptance: number, random: Random, draw?: number): boolean =>
  !(logAcceptance < 0 && (draw ?? random()) >= Math.exp(logAcceptance));

/** Commits or reverts the walker's trial, and says which. */
export function settle(walker: Walker, isAccepted: boolean): boolean {
  if (isAccepted) walker.commit();
  else walker.revert();
  return isAccepted;
}

/** One Metropolis–Hastings step. True if the move was accepted. */
export function metropolisStep(walker: Walker, temperature: number, random: Random): boolean {
  // Drawing first fixes the greatest loss that will be accepted.
  const draw = walker.rejectsEarly ? random() : undefined;
  const gain = walker.propose(draw === undefined ? undefined : -temperature * Math.log(draw));
  const logAcceptance = logAcceptanceOf(gain, temperature, walker.logCorrection?.() ?? 0);
  return settle(walker, accepts(logAcceptance, random, draw));
}
