import type { Tree } from '../../../optimize/formula/tree';

/** The formula's degree as a polynomial in the names. Infinity if it is none. */
function degreeIn(tree: Tree, names: string[]): number {
  if (tree.kind === 'number') return 0;
  if (tree.kind === 'variable') return Number(names.includes(tree.name));
  if (tree.kind === 'negative') return degreeIn(tree.of, names);
  if (tree.kind === 'call')
    return tree.parts.some((part) => degreeIn(part, names) > 0) ? Infinity : 0;
  const [left, right] = [degreeIn(tree.left, names), degreeIn(tree.right, names)];
  if (tree.operator === '+' || tree.operator === '-') return Math.max(left, right);
  if (tree.operator === '*') return left + right;
  return right > 0 || (tree.operator === '^' && left > 0) ? Infinity : left;
}

/** As many of the parameters as enter the formula linearly, all together. */
export const linearAmong = (tree: Tree, parameters: string[]): string[] =>
  parameters.reduce<string[]>(
    (linear, name) => (degreeIn(tree, [...linear, name]) <= 1 ? [...linear, name] : linear),
    [],
  );
