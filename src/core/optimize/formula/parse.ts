import jsep from 'jsep';
import { checkLimit, LIMITS } from '../../limits';
import type { Vector } from '../../vectors';
import { FUNCTIONS, OPERATORS } from './functions';
import { constant, negate, type Jet } from './jet';
import { proofread } from './proofread';

export type Formula = (at: Vector) => Jet;

const ABOVE_MULTIPLICATION = 11;
jsep.addBinaryOp('^', ABOVE_MULTIPLICATION, true);

const NAMES: Record<string, Formula> = {
  x: ([x]) => ({ ...constant(x), x: 1 }),
  y: ([, y]) => ({ ...constant(y), y: 1 }),
  pi: () => constant(Math.PI),
  e: () => constant(Math.E),
};

function applied(f: ((...parts: Jet[]) => Jet) | undefined, parts: Formula[]): Formula {
  if (!f) throw new Error('The formula passed proofreading but holds an unknown operation.');
  return (at) => f(...parts.map((part) => part(at)));
}

/** Builds closures from the tree. The text itself is never run. */
function compile(expression: jsep.Expression, depth: number): Formula {
  checkLimit('The formula', depth, LIMITS.formulaDepth, 'levels of nesting');
  const node = expression as jsep.CoreExpression;
  const nested = (child: jsep.Expression | null): Formula =>
    compile(child as jsep.Expression, depth + 1);
  switch (node.type) {
    case 'Literal':
      return () => constant(Number(node.value));
    case 'Identifier':
      return NAMES[node.name];
    case 'ArrayExpression':
      return nested(node.elements[0]);
    case 'CallExpression':
      return applied(FUNCTIONS.get(String(node.callee.name)), node.arguments.map(nested));
    case 'UnaryExpression':
      return node.operator === '-'
        ? applied(negate, [nested(node.argument)])
        : nested(node.argument);
    case 'BinaryExpression': {
      // The parser binds a sign tighter than ^, and mathematics does not.
      if (node.operator === '^' && node.left.type === 'UnaryExpression') {
        return compile({ ...node.left, argument: { ...node, left: node.left.argument } }, depth);
      }
      const right = node.operator === '^' ? nested(node.right) : compile(node.right, depth);
      return applied(OPERATORS.get(node.operator), [compile(node.left, depth), right]);
    }
    default:
      return applied(undefined, []);
  }
}

export const parseFormula = (text: string): Formula => compile(jsep(proofread(text)), 0);
