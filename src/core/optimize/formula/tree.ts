export type Operator = '+' | '-' | '*' | '/' | '^';

export type Tree =
  | { kind: 'number'; value: number; name?: 'π' | 'e' }
  | { kind: 'variable'; name: string }
  | { kind: 'negative'; of: Tree }
  | { kind: 'operation'; operator: Operator; left: Tree; right: Tree }
  | { kind: 'call'; name: string; parts: Tree[] };

export const operation = (operator: Operator, left: Tree, right: Tree): Tree => ({
  kind: 'operation',
  operator,
  left,
  right,
});

export function variablesIn(tree: Tree): string[] {
  if (tree.kind === 'number') return [];
  if (tree.kind === 'variable') return [tree.name];
  if (tree.kind === 'negative') return variablesIn(tree.of);
  return (tree.kind === 'call' ? tree.parts : [tree.left, tree.right]).flatMap(variablesIn);
}

const SIGNS = { '+': ' + ', '-': ' − ', '*': '·', '/': '/', '^': '^' };

/** With every product's sign, and brackets wherever the grouping could be doubted. */
export function print(tree: Tree): string {
  if (tree.kind === 'number') return tree.name ?? String(tree.value);
  if (tree.kind === 'variable') return tree.name;
  if (tree.kind === 'call') return `${tree.name}(${tree.parts.map(print).join(', ')})`;
  const inside = (part: Tree, bracketed: string): string => {
    const mark = part.kind === 'operation' ? part.operator : part.kind === 'negative' ? '~' : ' ';
    return bracketed.includes(mark) ? `(${print(part)})` : print(part);
  };
  if (tree.kind === 'negative') return `−${inside(tree.of, '+-^~')}`;
  const [left, right] = {
    '+': ['', '~'],
    '-': ['', '+-~'],
    '*': ['+-/', '+-/~'],
    '/': ['+-/', '+-*/~'],
    '^': ['+-*/^~', '+-*/^~'],
  }[tree.operator];
  return inside(tree.left, left) + SIGNS[tree.operator] + inside(tree.right, right);
}
