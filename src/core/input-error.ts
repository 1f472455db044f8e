/** A fault in what the user gave us. Its message is one sentence that is shown as it is. */
export class InputError extends Error {
  /** `position` is where in a typed text the fault is, if it has a place. */
  constructor(
    message: string,
    readonly position?: number,
  ) {
    super(message);
  }
}

export interface Correction {
  written: string;
  meant: string;
}

/** A word at `position` that was probably meant as another. */
export class NearMiss extends InputError {
  constructor(
    message: string,
    position: number,
    readonly correction: Correction,
  ) {
    super(message, position);
  }
}

/** More symbols than letters. A cipher that takes so many has a better reason to give, if it refuses too. */
export class TooManySymbols extends InputError {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Quotes the user's text inside a message, on one line and cut to a readable length. */
export function quote(text: string): string {
  const start = text.slice(0, 40).replace(/\s+/g, ' ');
  return `“${start}${text.length > 40 ? '…' : ''}”`;
}
