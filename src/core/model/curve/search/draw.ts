// Starts in the data's own units, with no knowledge of any curve. Going down the formula, each parameter is drawn so that
// a function's argument is of moderate size, and the terms of a sum are of like size or cancel somewhere in the data.
import { extent, range, type Extent } from '../../../arrays';
import { FUNCTIONS, type MathFunction } from '../../../optimize/formula/functions';
import { variablesIn, type Operator, type Tree } from '../../../optimize/formula/tree';
import { randomIndex, type Random } from '../../../random';
import type { Vector } from '../../../vectors';
import type { Equation } from '../formula/equation';
import type { Columns } from '../formula/evaluator';
import { callAt } from '../formula/kernels';

/** `kept` gives the parameters that are not to be drawn. */
type Drawer = ((kept?: (number | undefined)[]) => Vector) & { isAliased(x: Vector): boolean };
type Operation = Tree & { kind: 'operation' };

interface Subject {
  equation: Equation;
  columns: Columns;
  response: Float64Array;
  bounds: Extent[];
}

/** Besides those with the least and the greatest first predictor. */
const RANDOM_ROWS = 4;
/** The power to which these raise the size of their argument. Any other function wants an argument of moderate size. */
const HOMOGENEOUS = new Map(
  Object.entries({
    sqrt: 1 / 2,
    cbrt: 1 / 3,
    square: 2,
    abs: 1,
    relu: 1,
    min: 1,
    max: 1,
    hypot: 1,
  }),
);
const PERIODIC = new Set(['sin', 'cos', 'tan']);
const REDRAWS = 5;
const OPERATIONS: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

class Draw {
  values: (number | undefined)[] = [];
  rows: number[] = [];
  /** Whether a wave turns more than half a cycle a row, which the data cannot tell from a slower one. */
  isAliased = false;
  private readonly names = new Map<Tree, { hasColumn: boolean; parameters: number[] }>();

  constructor(
    private readonly subject: Subject,
    private readonly linear: number[],
    private readonly random: Random,
  ) {}

  /** Draws the tree's parameters so that it is about `target`, unless that is NaN. Returns its values in the rows. */
  aim(tree: Tree, target: number): Vector {
    if (tree.kind === 'number') return this.rows.map(() => tree.value);
    if (tree.kind === 'variable') return this.variable(tree, target);
    if (tree.kind === 'negative') return this.aim(tree.of, -target).map((value) => -value);
    if (tree.kind === 'call') return this.call(tree, target);
    const { operator } = tree;
    const [a, b] = operator === '^' ? this.power(tree, target) : this.pair(tree, target);
    return a.map((value, i) => OPERATIONS[operator](value, b[i]));
  }

  private namesIn(tree: Tree): { hasColumn: boolean; parameters: number[] } {
    let known = this.names.get(tree);
    if (!known) {
      const places = variablesIn(tree).map((name) =>
        this.subject.equation.parameters.indexOf(name),
      );
      known = { hasColumn: places.includes(-1), parameters: places.filter((place) => place >= 0) };
      this.names.set(tree, known);
    }
    return known;
  }

  private isOpen(tree: Tree): boolean {
    return this.namesIn(tree).parameters.some((j) => this.values[j] === undefined);
  }

  /** A linear parameter will be solved for, so what it multiplies may have any size. */
  private isScaled(tree: Tree): boolean {
    return this.namesIn(tree).parameters.some((j) => this.linear.includes(j));
  }

  /** Of either sign, and evenly spread over the decades. */
  private between(low: number, high: number): number {
    return (this.random() < 0.5 ? -1 : 1) * 10 ** (low + (high - low) * this.random());
  }

  private oneOf(values: Vector): number {
    return values[randomIndex(this.random, values.length)];
  }

  /** One of the values, or their range, which is what matters where they are far from 0, as years are. */
  private sizeOf(values: Vector): number {
    const spread = Math.max(...values) - Math.min(...values);
    return (this.random() < 0.5 && spread) || this.oneOf(values) || spread;
  }

  /** Over the data it may turn through up to two radians a row. */
  private argument(tree: Tree): number {
    const most = Math.log10(Math.max(30, 2 * this.subject.response.length));
    return this.between(-0.7, this.namesIn(tree).hasColumn && this.random() < 0.6 ? most : 1);
  }

  private variable(tree: Tree & { kind: 'variable' }, target: number): Vector {
    const column = this.subject.columns.get(tree.name);
    if (column) return this.rows.map((row) => column[row]);
    const [j] = this.namesIn(tree).parameters;
    if (this.values[j] === undefined) {
      const decades = this.random() < 0.8 ? 1 : 6;
      const wanted =
        Number.isFinite(target) && target !== 0 ? target : this.between(-decades, decades);
      const [low, high] = this.subject.bounds[j];
      const edge = Number.isFinite(low) ? low + Math.abs(wanted) : high - Math.abs(wanted);
      const inside = Number.isFinite(high - low) ? low + (high - low) * this.random() : edge;
      this.values[j] = [wanted, -wanted].find((value) => value >= low && value <= high) ?? inside;
    }
    const value = this.values[j];
    return this.rows.map(() => value);
  }

  private call({ name, parts }: Tree & { kind: 'call' }, target: number): Vector {
    const degree = HOMOGENEOUS.get(name);
    const values: Vector[] = [];
    for (const part of parts.toSorted((a, b) => Number(this.isOpen(a)) - Number(this.isOpen(b)))) {
      const like = values.find(Boolean);
      const wanted = !degree
        ? this.argument(part)
        : (like && this.oneOf(like)) || Math.abs(target) ** (1 / degree);
      values[parts.indexOf(part)] = this.aim(
        part,
        name.startsWith('log') ? Math.abs(wanted) : wanted,
      );
    }
    const turn = PERIODIC.has(name) ? Math.max(...values[0]) - Math.min(...values[0]) : 0;
    this.isAliased ||= turn > Math.PI * (this.subject.response.length - 1);
    const { apply } = FUNCTIONS.get(name) as MathFunction;
    return this.rows.map(
      (_, i) =>
        callAt(
          apply,
          values.map((part) => part[i]),
        ).value,
    );
  }

  private power({ left, right }: Operation, target: number): [Vector, Vector] {
    const { hasColumn } = this.namesIn(right);
    const exponent = this.aim(right, hasColumn ? this.argument(right) : this.between(-0.7, 0.9));
    const wanted = hasColumn
      ? Math.exp(this.argument(left) / this.sizeOf(exponent))
      : Math.abs(target) ** (1 / exponent[0]);
    return [this.aim(left, wanted), exponent];
  }

  /** One operand is settled first: one with nothing left to draw, or else one that has a column. The other is drawn to suit it. */
  private pair({ operator, left, right }: Operation, target: number): [Vector, Vector] {
    const rank = (tree: Tree): number =>
      2 * Number(this.isOpen(tree)) - Number(this.namesIn(tree).hasColumn);
    const isLeftFirst = rank(left) <= rank(right);
    const [one, other] = isLeftFirst ? [left, right] : [right, left];
    const isSum = operator === '+' || operator === '-';
    const first = this.aim(one, isSum ? target : NaN);
    let wanted = NaN;
    if (this.isOpen(other) && !this.isScaled(one) && !this.isScaled(other)) {
      const size = this.sizeOf(first);
      if (isSum) wanted = this.addend(first, other, target) * (operator === '-' ? -1 : 1);
      else wanted = operator === '*' ? target / size : isLeftFirst ? size / target : target * size;
    }
    const second = this.aim(other, wanted);
    return isLeftFirst ? [first, second] : [second, first];
  }

  /** What to add to `first`: something that cancels it within the data, something of its size, or the sum's own target. */
  private addend(first: Vector, other: Tree, target: number): number {
    const [choice, at] = [this.random(), this.oneOf(first)];
    const canCancel = !this.namesIn(other).hasColumn && first[0] !== first[1];
    if (canCancel && choice < 0.6) return -at - (this.oneOf(first) - at) * this.random() ** 2 || at;
    const size = choice > 0.85 && Number.isFinite(target) ? target : this.sizeOf(first);
    return size * this.between(-1.5, 1.2);
  }
}

/** The `linear` parameters are given 1. */
export function drawerOf(subject: Subject, linear: number[], random: Random): Drawer {
  const { equation, columns, response, bounds } = subject;
  const draw = new Draw(subject, linear, random);
  const [x] = columns.values();
  const ends = extent(x).map((end) => x.indexOf(end));
  const drawer = (kept: (number | undefined)[] = []): Vector => {
    for (let tries = 0; tries === 0 || (draw.isAliased && tries < REDRAWS); tries++) {
      draw.isAliased = false;
      draw.values = bounds.map(([low, high], j) =>
        low === high ? low : linear.includes(j) ? 1 : kept[j],
      );
      draw.rows = [...ends, ...range(RANDOM_ROWS).map(() => randomIndex(random, x.length))];
      draw.aim(equation.right, response[draw.rows[ends.length]]);
    }
    return draw.values as Vector;
  };
  return Object.assign(drawer, {
    isAliased(point: Vector): boolean {
      Object.assign(draw, { values: point, rows: ends, isAliased: false });
      draw.aim(equation.right, NaN);
      return draw.isAliased;
    },
  });
}
