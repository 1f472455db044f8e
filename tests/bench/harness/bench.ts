import { cpus } from 'node:os';
import { compare, paired, type Direction } from './compare';
import { share, type Measurement } from './measurement';
import type { Figures } from './records';

export const MACHINE = `${cpus().length} × ${cpus()[0]?.model}, Node ${parseInt(process.versions.node)}`;

export interface Options {
  /** Nothing else is running, so figures that depend on the clock can be judged. */
  idle?: boolean;
  /** At most so many texts in each list. */
  sample?: number;
  file?: string;
}

interface Terms {
  unit?: string;
  target?: number;
  /** Marks a figure that load distorts. */
  needsIdle?: boolean;
}

type Bound = ['≤' | '≥', number];

const short = (value: number) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** What a part is given: the size of its work, and where to report. */
export class Bench {
  readonly worse: string[] = [];
  readonly missed: string[] = [];
  readonly unrecorded: string[] = [];
  private readonly measured: Figures = {};
  private readonly names = new Set<string>();
  private hasSkipped = false;

  constructor(
    readonly options: Options,
    private readonly recorded: Figures = {},
    private readonly print: (line: string) => void = console.log,
  ) {}

  /** How many texts to take from a list. */
  sample(full: number) {
    return Math.min(full, this.options.sample ?? full);
  }

  /** Says what could not be measured here. Recording then keeps the figures that were left out. */
  skip(reason: string) {
    this.hasSkipped = true;
    this.print(`  ${reason}`);
  }

  /** Prints a figure that is never recorded, such as a bare time or a peer's own result. */
  show(name: string, value: number, unit = '', bound?: Bound) {
    this.line(name, value, unit, '', bound && this.againstTarget(name, value, bound));
  }

  /** Prints a figure and compares it with its record. */
  judge(
    name: string,
    now: Measurement,
    better: Direction,
    { unit, target, needsIdle }: Terms = {},
  ) {
    if (this.names.has(name)) throw new Error(`Two figures are named "${name}".`);
    this.names.add(name);
    const isJudged = !needsIdle || this.options.idle;
    if (isJudged && Number.isFinite(now.value))
      this.measured[name] = needsIdle ? { ...now, machine: MACHINE } : now;
    this.line(
      name,
      now.value,
      unit ?? { share: '%', ratio: '×' }[now.kind] ?? '',
      isJudged ? this.againstRecord(name, now, better) : 'needs --idle',
      target === undefined
        ? ''
        : this.againstTarget(name, now.value, [better === 'higher' ? '≥' : '≤', target]),
    );
  }

  /** Recorded figures that this run did not report. */
  get absent() {
    return Object.keys(this.recorded).filter((name) => !this.names.has(name));
  }

  /** The part's next record: without the figures that it no longer has. */
  get record(): Figures {
    const kept = Object.entries(this.recorded).filter(
      ([name]) => this.hasSkipped || this.names.has(name),
    );
    return { ...Object.fromEntries(kept), ...this.measured };
  }

  private againstRecord(name: string, now: Measurement, better: Direction) {
    // A recorded time is a median over the whole sample, and a small one may have no text that counts.
    if (this.options.sample && (now.kind === 'ratio' || Number.isNaN(now.value))) return '';
    const before = this.recorded[name];
    if (before?.kind !== now.kind || (before.machine ?? MACHINE) !== MACHINE) {
      this.unrecorded.push(name);
      return 'no record';
    }
    const change = compare(now, before, better);
    if (change === 'worse') this.worse.push(name);
    const was = now.kind === 'share' ? share(paired(now, before)[1]) : before;
    return `${{ worse: 'WORSE than', same: 'same as', better: 'better than' }[change]} ${short(was.value)}`;
  }

  private againstTarget(name: string, value: number, [sign, target]: Bound) {
    const meets = sign === '≤' ? value <= target : value >= target;
    if (!meets) this.missed.push(name);
    return `${meets ? 'meets' : 'misses'} ${sign} ${short(target)}`;
  }

  private line(name: string, value: number, unit: string, record: string, target = '') {
    const figure = `${short(value).padStart(9)} ${unit.padEnd(8)}`;
    this.print(`  ${name.padEnd(62)}${figure}${record.padEnd(20)}${target}`.trimEnd());
  }
}
