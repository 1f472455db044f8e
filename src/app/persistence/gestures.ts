/** A gesture has ended when nothing has changed for so long, and no pointer is down. */
const QUIET_MS = 400;
/** Changes to the same things this close together, as in typing, are one step back. */
const SAME_STEP_MS = 1_500;

/** Gathers changes into gestures, and reports each once it has ended. */
export class Gestures<State> {
  private pending: { state: State; startsStep: boolean } | undefined;
  private last: { subject: string; at: number } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isHeld = false;

  constructor(private readonly onEnd: (state: State, startsStep: boolean) => void) {}

  get isPending(): boolean {
    return this.pending !== undefined;
  }

  /** `subject` names what was changed to reach `state`. A minor change joins the step before it. */
  note(subject: string, state: State, isMinor: boolean): void {
    const { last } = this;
    const isRecent = last?.subject === subject && Date.now() - last.at < SAME_STEP_MS;
    const goesOn = isRecent || (this.isHeld && this.isPending);
    if (!goesOn) this.flush();
    this.pending = { state, startsStep: this.pending?.startsStep ?? !(goesOn || isMinor) };
    this.last = { subject, at: Date.now() };
    this.waitForQuiet();
  }

  /** A press starts a new gesture, which lasts at least until its release. */
  hold(isHeld: boolean): void {
    if (isHeld) this.end();
    this.isHeld = isHeld;
    this.waitForQuiet();
  }

  end(): void {
    this.flush();
    this.last = undefined;
  }

  /** Ends the gesture without reporting it. */
  drop(): void {
    this.pending = undefined;
    this.end();
  }

  private waitForQuiet(): void {
    clearTimeout(this.timer);
    if (!this.isHeld) this.timer = setTimeout(() => this.flush(), QUIET_MS);
  }

  private flush(): void {
    const { pending } = this;
    this.pending = undefined;
    if (pending) this.onEnd(pending.state, pending.startsStep);
  }
}
