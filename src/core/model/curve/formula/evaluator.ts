// A formula on all rows at once. One backward pass gives every parameter's derivative (reverse-mode differentiation).
import { FUNCTIONS, type MathFunction } from '../../../optimize/formula/functions';
import type { Operator, Tree } from '../../../optimize/formula/tree';
import type { Vector } from '../../../vectors';
import { BACKWARD, callAt, FORWARD, SMOOTH, type Part } from './kernels';

interface Node extends Part {
  /** Set if it depends on a parameter. */
  run?(x: Vector): void;
  /** Adds to the Jacobian, given the derivative of the whole formula by this node. */
  pull?(adjoint: Float64Array): void;
}

const SHARED = { rows: 1_000, columns: 24 };

export type Columns = ReadonlyMap<string, Float64Array>;

/** Its results are its own arrays, which the next call writes over. */
export class Evaluator {
  private readonly root: Node;
  private readonly derivatives: Float64Array[];
  private readonly seed: Float64Array;
  private spare = new Float64Array();

  constructor(
    tree: Tree,
    private readonly parameters: string[],
    private readonly columns: Columns,
    private readonly rows: number,
  ) {
    this.derivatives = parameters.map(() => this.column());
    this.seed = this.column().fill(1);
    this.root = this.compile(tree);
  }

  values(x: Vector): Float64Array {
    this.root.run?.(x);
    return this.root.values;
  }

  /** By columns, at the point of the last call for values, with each row times its factor. */
  jacobian(factors: Float64Array = this.seed): Float64Array[] {
    for (const column of this.derivatives) column.fill(0);
    this.root.pull?.(factors);
    return this.derivatives;
  }

  /** Small arrays are cut from a larger one, as each allocation costs more than a pass over them. */
  private column(): Float64Array {
    const { rows } = this;
    if (this.spare.length < rows)
      this.spare = new Float64Array(rows > SHARED.rows ? rows : SHARED.columns * rows);
    const column = this.spare.subarray(0, rows);
    this.spare = this.spare.subarray(rows);
    return column;
  }

  private compile(tree: Tree): Node {
    if (tree.kind === 'number') return { values: Float64Array.of(tree.value), mask: 0 };
    if (tree.kind === 'variable') return this.variable(tree.name);
    if (tree.kind === 'negative')
      return this.operation('*', [{ kind: 'number', value: -1 }, tree.of]);
    if (tree.kind === 'operation') return this.operation(tree.operator, [tree.left, tree.right]);
    return this.call(tree.name, tree.parts);
  }

  private variable(name: string): Node {
    const column = this.columns.get(name);
    if (column) return { values: column, mask: -1 };
    const [index, values] = [this.parameters.indexOf(name), new Float64Array(1)];
    const derivative = this.derivatives[index];
    return {
      values,
      mask: 0,
      run: (x) => void (values[0] = x[index]),
      pull(adjoint): void {
        for (let i = 0; i < adjoint.length; i++) derivative[i] += adjoint[i];
      },
    };
  }

  private operation(operator: Operator, trees: Tree[]): Node {
    const [forward, backward] = [FORWARD[operator], BACKWARD[operator]];
    return this.node(
      trees,
      ({ values }, parts) => forward(values, parts[0], parts[1]),
      (passed, own, parts, which) => backward[which](passed, own, parts[0], parts[1]),
    );
  }

  private call(name: string, trees: Tree[]): Node {
    const smooth = trees.length === 1 ? SMOOTH.get(name) : undefined;
    if (smooth)
      return this.node(
        trees,
        ({ values }, parts) => smooth.forward(values, parts[0].values),
        (passed, own, parts) => smooth.backward(passed, own, parts[0]),
      );
    const { apply } = FUNCTIONS.get(name) as MathFunction;
    const at = (parts: Part[], i: number): Vector =>
      parts.map(({ values, mask }) => values[i & mask]);
    return this.node(
      trees,
      ({ values }, parts) =>
        values.forEach((_, i) => (values[i] = callAt(apply, at(parts, i)).value)),
      (passed, _own, parts, which) =>
        passed.forEach((_, i) => (passed[i] *= callAt(apply, at(parts, i), which).gradient[0])),
    );
  }

  /** `backward` multiplies by the derivative of the node by one of its parts. */
  private node(
    trees: Tree[],
    forward: (own: Part, parts: Part[]) => void,
    backward: (passed: Float64Array, own: Part, parts: Part[], which: number) => void,
  ): Node {
    const parts = trees.map((tree) => this.compile(tree));
    const mask = parts.some((part) => part.mask) ? -1 : 0;
    const own = { values: mask ? this.column() : new Float64Array(1), mask };
    if (!parts.some(({ run }) => run)) return (forward(own, parts), own);
    const passed = this.column();
    return {
      values: own.values,
      mask,
      run(x): void {
        for (const part of parts) part.run?.(x);
        forward(own, parts);
      },
      pull(adjoint): void {
        for (let which = 0; which < parts.length; which++) {
          const { pull } = parts[which];
          if (!pull) continue;
          passed.set(adjoint);
          backward(passed, own, parts, which);
          // A part that has no effect has no derivative, even where it is infinite.
          for (let i = 0; i < passed.length; i++) if (adjoint[i] === 0) passed[i] = 0;
          pull(passed);
        }
      },
    };
  }
}
