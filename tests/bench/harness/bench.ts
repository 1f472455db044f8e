import { cpus } from 'node:os';
import { buildRelease, hasRelease, releaseIsAbsent } from '../../support/release-builds';
import { compare, type Direction } from './compare';
import type { Measurement } from './measurement';
import type { Figures } from './records';

export const MACHINE = `${cpus().length} × ${cpus()[0]?.model}, Node ${parseInt(process.versions.node)}`;

export interface Options {
  quick?: boolean;
  /** Nothing else is running, so figures that depend on the clock can be judged. */
  idle?: boolean;
  sample?: number;
  file?: string;
}

interface Terms {
  unit?: string;
  /** A number, or a baseline's measurement in this run, which is missed only beyond the noise. */
  target?: number | Measurement;
}

type Bound = ['≤' | '≥', number];

const short = (value: number) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** What a part is given: the size of its work, its baselines, and where to report. */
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

  size<Size>(full: Size, quick: Size) {
    return this.options.quick ? quick : full;
  }

  /** How many texts to take from a band. */
  sample(full: number, quick: number) {
    return this.options.sample ?? this.size(full, quick);
  }

  /** Says what could not be measured here. Recording then keeps the figures that were left out. */
  skip(reason: string) {
    this.hasSkipped = true;
    this.print(`  ${reason}`);
  }

  /** A release's built command and app, or nothing where git lacks it. */
  release(commit: string) {
    return hasRelease(commit)
      ? { commit, ...buildRelease(commit) }
      : void this.skip(releaseIsAbsent(commit));
  }

  /** Prints a figure that is never recorded, such as a bare time or a baseline's own result. */
  show(name: string, value: number, unit = '', bound?: Bound) {
    const meets = bound && (bound[0] === '≤' ? value <= bound[1] : value >= bound[1]);
    this.line(name, value, unit, '', bound && this.targetNote(name, bound, meets));
  }

  /** Prints a figure and compares it with its record. `needsIdle` marks one that load distorts. */
  judge(
    name: string,
    now: Measurement,
    better: Direction,
    { unit, target, needsIdle }: Terms & { needsIdle?: boolean } = {},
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
      target === undefined ? '' : this.againstTarget(name, now, better, target),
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
    const before = this.recorded[name];
    if (before?.kind !== now.kind || (before.machine ?? MACHINE) !== MACHINE) {
      this.unrecorded.push(name);
      return 'no record';
    }
    const change = compare(now, before, better);
    if (change === 'worse') this.worse.push(name);
    return `${{ worse: 'WORSE than', same: 'same as', better: 'better than' }[change]} ${short(before.value)}`;
  }

  private againstTarget(
    name: string,
    now: Measurement,
    better: Direction,
    target: Terms['target'],
  ) {
    const sign = better === 'higher' ? '≥' : '≤';
    if (typeof target === 'object')
      return this.targetNote(name, [sign, target.value], compare(now, target, better) !== 'worse');
    const meets = better === 'higher' ? now.value >= target : now.value <= target;
    return this.targetNote(name, [sign, target], meets);
  }

  private targetNote(name: string, [sign, target]: Bound, meets: boolean) {
    if (!meets) this.missed.push(name);
    return `${meets ? 'meets' : 'misses'} ${sign} ${short(target)}`;
  }

  private line(name: string, value: number, unit: string, record: string, target = '') {
    const figure = `${short(value).padStart(9)} ${unit.padEnd(8)}`;
    this.print(`  ${name.padEnd(62)}${figure}${record.padEnd(20)}${target}`.trimEnd());
  }
}
