import { shallow } from 'zustand/shallow';
import { JobRunner } from '../../worker/job-runner';

/** During a drag a job restarts at most this often, which leaves the processor time to draw. */
const RESTART_MS = 120;

/**
 * Keeps a job in step with its inputs. A drag changes them faster than a job can answer, so a
 * running job may give its first result before the latest inputs replace it.
 */
export class KeptCurrent<Input> {
  private readonly runner = new JobRunner();
  private started: Input | undefined;
  private startedAt = 0;
  private isHeld = false;
  private release: ReturnType<typeof setTimeout> | undefined;

  /** `latest` gives nothing while the job cannot run. What `start` starts must call `answered`. */
  constructor(
    private readonly latest: () => Input | undefined,
    private readonly start: (runner: JobRunner, input: Input) => void,
  ) {}

  isBehind(): boolean {
    return !shallow(this.started, this.latest());
  }

  update(): void {
    if (this.isHeld || !this.isBehind()) return;
    this.reset();
    this.started = this.latest();
    if (!this.started) return;
    this.isHeld = true;
    this.startedAt = performance.now();
    this.start(this.runner, this.started);
  }

  answered(): void {
    this.release ??= setTimeout(
      () => {
        this.isHeld = false;
        this.update();
      },
      this.startedAt + RESTART_MS - performance.now(),
    );
  }

  reset(): void {
    clearTimeout(this.release);
    [this.started, this.release, this.isHeld] = [undefined, undefined, false];
    this.runner.cancel();
  }
}
