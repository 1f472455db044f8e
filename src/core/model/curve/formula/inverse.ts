import { variablesIn, type Tree } from '../../../optimize/formula/tree';
import { Evaluator } from './evaluator';

type Inverse = (value: number) => number;

const INVERSES = new Map<string, Inverse>(
  Object.entries({
    log: Math.exp,
    log10: (value: number) => 10 ** value,
    log2: (value: number) => 2 ** value,
    log1p: Math.expm1,
    exp: Math.log,
    sqrt: (value: number) => (value < 0 ? NaN : value ** 2),
    cbrt: (value: number) => value ** 3,
    logit: (value: number) => 1 / (1 + Math.exp(-value)),
  }),
);

/** Gives the one variable from the formula's value, where each step can be undone. */
export function inverseOf(tree: Tree): Inverse | undefined {
  if (tree.kind === 'variable') return (value) => value;
  const after = (inner: Tree, undo: Inverse | undefined): Inverse | undefined => {
    const rest = inverseOf(inner);
    return rest && undo && ((value): number => rest(undo(value)));
  };
  if (tree.kind === 'negative') return after(tree.of, (value) => -value);
  if (tree.kind === 'call')
    return tree.parts.length === 1 ? after(tree.parts[0], INVERSES.get(tree.name)) : undefined;
  if (tree.kind === 'number') return undefined;
  const isLeft = variablesIn(tree.left).length > 0;
  const [inner, other] = isLeft ? [tree.left, tree.right] : [tree.right, tree.left];
  if (variablesIn(other).length > 0) return undefined;
  const [c] = new Evaluator(other, [], new Map(), 1).values([]);
  const undo: Record<typeof tree.operator, Inverse | undefined> = {
    '+': (value) => value - c,
    '-': (value) => (isLeft ? value + c : c - value),
    '*': (value) => value / c,
    '/': (value) => (isLeft ? value * c : c / value),
    '^': undefined,
  };
  return after(inner, undo[tree.operator]);
}
