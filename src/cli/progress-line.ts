/** Work that pauses now and then. A number that it yields is the share done. */
type Work<Result> = Generator<unknown, Result, void> | AsyncGenerator<unknown, Result, void>;

interface Terminal {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** A command that ends sooner shows nothing. */
const QUIET_MS = 500;
const REDRAW_MS = 100;

/** One line that says what a long command is doing. A stream that is no terminal gets nothing. */
export class ProgressLine {
  private startedAt: number | undefined;
  private drawnAt = -Infinity;
  private width = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly now: () => number = () => performance.now(),
  ) {}

  /** Runs `work` to its end, and leaves the line blank for whatever is printed next. */
  async follow<Result>(label: string, work: Work<Result>): Promise<Result> {
    try {
      for (let share: unknown; ;) {
        if (this.terminal.isTTY) this.draw(label, share);
        const step = await work.next();
        if (step.done) return step.value;
        share = step.value;
      }
    } finally {
      this.erase();
    }
  }

  private draw(label: string, share: unknown): void {
    const now = this.now();
    const elapsed = now - (this.startedAt ??= now);
    if (elapsed < QUIET_MS || now - this.drawnAt < REDRAW_MS) return;
    const done = typeof share === 'number' ? `: ${Math.floor(100 * share)}%` : '';
    // A line that wrapped could not be written over.
    const room = (this.terminal.columns || Infinity) - 1;
    const text = `${label}${done} (${Math.round(elapsed / 1_000)} s)`.slice(0, room);
    this.terminal.write(`\r${text.padEnd(this.width)}`);
    [this.drawnAt, this.width] = [now, text.length];
  }

  private erase(): void {
    if (this.width > 0) this.terminal.write(`\r${' '.repeat(this.width)}\r`);
    [this.drawnAt, this.width] = [-Infinity, 0];
  }
}
