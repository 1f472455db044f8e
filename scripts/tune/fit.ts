import { maxBy, range, sum } from '../../src/core/arrays';
import type { Spacing } from '../../src/core/decode/message/message';
import type { Objective } from '../../src/core/optimize/method';
import { METHODS } from '../../src/core/optimize/methods';
import { probabilityOf } from '../../src/core/decode/solver/confidence/probability';
import {
  valueAt,
  type Bounds,
  type Calibration,
  type Line,
  type Parameters,
} from '../../src/core/decode/solver/parameters';
import type { Need, Observation, Verdict } from './observe';

/** The share of pastes that a bound may cost their answer. */
const MOST_LOST = 0.002;
const MOST_LOST_BY_PARSE = 0.03;
const MOST_LOST_TO_QUICK = 0.001;
const MOST_GIVEN_ANOTHER_LANGUAGE = 0.004;
const FEWEST_IN_TAIL = 5;
/** A line through fewer needs than this would be noise, so it stays as it was set. */
const FEWEST_TO_FIT = 20;
/** A long text rarely needs a deep search, so the data says little there. These keep such a search open to it. */
const SLOPES = { ceilings: [-1.1, 0.5], allowances: [0.05, 0.8] };

/**
 * The value that `expected` of them would exceed, which may be less than one. The largest few are taken to
 * fall off exponentially (peaks over threshold), as the very largest alone would be too noisy.
 */
function upperTail(values: number[], expected: number, inTail: number): number {
  const sorted = values.toSorted((a, b) => b - a);
  const meanExcess = sum(sorted.slice(0, inTail)) / inTail - sorted[inTail];
  const extrapolated = sorted[inTail] + meanExcess * Math.log(inTail / expected);
  return Math.max(extrapolated, sorted[Math.floor(expected)]);
}

/** The lowest line that meets all but a few of the needs: a quantile regression, solved on a grid of slopes. */
function fitLine(needs: Need[], lost: number, sizes: number[]): Line {
  const [least, most] = SLOPES[needs[0].group];
  const inTail = Math.min(2 * FEWEST_IN_TAIL, Math.max(FEWEST_IN_TAIL, needs.length >> 3));
  const lines = range(Math.round(100 * (most - least)) + 1).map((step) => {
    const slope = least + step / 100;
    return {
      slope,
      intercept: upperTail(
        needs.map(({ value, letters }) => value - slope * letters),
        lost,
        inTail,
      ),
    };
  });
  // Scores spread as the root of the length, so that is what a height counts against.
  return maxBy(
    lines,
    (line) => -sum(sizes.map((letters) => valueAt(line, letters) / Math.sqrt(letters))),
  );
}

function fitBounds(all: Observation[], spacing: Spacing, before: Bounds): Bounds {
  const needs = all
    .flatMap((observation) => observation.needs)
    .filter((need) => need.spacing === spacing);
  const sizes = all
    .filter((observation) => observation.needs.length > 0)
    .map(({ final }) => final.evidence)
    .filter((evidence) => evidence.spacing === spacing)
    .map(({ letters }) => letters);
  const fitGroup = <Lines extends Record<string, Line>>(
    group: Need['group'],
    lines: Lines,
  ): Lines => {
    const fitted = Object.entries(lines).map(([name, line]) => {
      const own = needs.filter((need) => need.group === group && need.name === name);
      // A deep search is at stake for every paste, and a language or a code only for its own.
      const pastes = name.startsWith('wide') ? sizes.length : own.length;
      const lost = pastes * (['parse', 'fallback'].includes(name) ? MOST_LOST_BY_PARSE : MOST_LOST);
      return [name, own.length < FEWEST_TO_FIT ? line : fitLine(own, lost, sizes)];
    });
    return Object.fromEntries(fitted);
  };
  return {
    ceilings: fitGroup('ceilings', before.ceilings),
    allowances: fitGroup('allowances', before.allowances),
  };
}

/** By maximum likelihood, with the app's own Nelder-Mead. */
function fitCalibration(all: Verdict[], spacing: Spacing): Calibration {
  const own = all.filter(({ evidence }) => evidence.spacing === spacing);
  const calibrationAt = ([temperature, chanceLogp, slope, intercept]: ArrayLike<number> &
    Iterable<number>): Calibration => ({
    temperature,
    chanceLogp,
    missed: { slope, intercept },
  });
  const value: Objective['value'] = (x) =>
    -sum(
      own.map(({ evidence, isRight }) => {
        const probability = probabilityOf(evidence, calibrationAt(x)) || 0;
        return Math.log(1e-9 + (isRight ? probability : 1 - probability));
      }),
    );
  const settings = {
    tolerance: 1e-3,
    stepSize: 0,
    momentum: 0,
    beta: 0,
    momentumStep: null,
    learningRate: 0,
  };
  const iterates = METHODS['nelder-mead'].iterate(
    { value } as Objective,
    [2, -5, -1, -10],
    settings,
  );
  return calibrationAt([...iterates].at(-1)?.x ?? []);
}

/** The least weight above which stopping at the quick model loses next to no answers. */
function fitFinalShare(all: Observation[]): number {
  const quick = all
    .flatMap((observation) => observation.quick ?? [])
    .toSorted((a, b) => b.weight - a.weight);
  let lost = 0;
  return (
    quick.find(({ loss }) => (lost += loss) > MOST_LOST_TO_QUICK * quick.length) ??
    quick[quick.length - 1]
  ).weight;
}

export function fit(all: Observation[], before: Parameters): Parameters {
  const gains = all.flatMap(({ foreignGain }) => foreignGain ?? []);
  const calibrationsFor = (spacing: Spacing): Parameters['calibration'][Spacing] => ({
    quick: fitCalibration(
      all.map(({ probed }) => probed),
      spacing,
    ),
    full: fitCalibration(
      all.map(({ final }) => final),
      spacing,
    ),
  });
  return {
    ...before,
    bounds: {
      words: fitBounds(all, 'words', before.bounds.words),
      none: fitBounds(all, 'none', before.bounds.none),
    },
    calibration: { words: calibrationsFor('words'), none: calibrationsFor('none') },
    foreignLogPrior: -upperTail(
      gains,
      MOST_GIVEN_ANOTHER_LANGUAGE * gains.length,
      2 * FEWEST_IN_TAIL,
    ),
    finalShare: Math.max(before.choices.sure, fitFinalShare(all)),
  };
}
