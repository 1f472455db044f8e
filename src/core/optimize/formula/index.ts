import { range } from '../../arrays';
import { InputError, quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import type { Vector } from '../../vectors';
import { exp, FUNCTIONS, log, type MathFunction } from './functions';
import { add, divide, multiply, negate, raise, type Jet } from './jet';
import { GREEK, withoutTypesetting } from './latex';
import { Parser } from './parse';
import { tokenize, type Token } from './tokens';
import { print, variablesIn, type Tree } from './tree';

export interface Formula {
  /** A constant has x and y. */
  variables: string[];
  /** As it was understood. */
  text: string;
  /** With derivatives up to that order. */
  at(x: Vector, order: 0 | 1 | 2): Jet;
}

const NAMES = String.raw`([\p{L}\p{N}\p{Cf}\s,_{}\\]*)`;
/** Each captures the names of the variables, where it gives any. */
const LEFT_SIDES = [
  String.raw`(?:(?:const|let|var)\s+(?!\s))?(?:\w+\s*=\s*(?!\s))?(?:lambda\s${NAMES}:|\(?${NAMES}(?:\)\s*)?(?:=>|↦|->))`,
  String.raw`(?:def\s+)?\\?[\p{L}\w]+\s*(?:\\left)?\(${NAMES}(?:\\right)?\)\s*(?::=|=|:)(?:\s*return\b)?`,
  String.raw`[\p{L}\w]+\s*=|return\b`,
].map((side) => new RegExp(`^[\\s\\p{Cf}]*(?![\\s\\p{Cf}])(?:${side})`, 'u'));

function readLeftSide(text: string): { start: number; declared: string[] } {
  const match = LEFT_SIDES.map((side) => side.exec(text)).find(Boolean);
  const names =
    match
      ?.slice(1)
      .find(Boolean)
      ?.replace(/\\right$/, '')
      .normalize('NFKC')
      .toLowerCase() ?? '';
  const declared = names.split(',').map((name) =>
    name
      .replace(/[\s\p{Cf}{}\\]/gu, '')
      .replace(/^[a-z]+(?=_?\d+$)/, (stem) =>
        Object.hasOwn(GREEK, stem) ? String(GREEK[stem]) : stem,
      )
      .replace(/^(\p{L})_?(\d+)$/u, '$1_$2'),
  );
  return { start: match?.[0].length ?? 0, declared: declared.filter(Boolean) };
}

function orderVariables(tokens: Token[], declared: string[]): string[] {
  const used = tokens.filter(({ kind }) => kind === 'variable');
  const names = [...new Set(used.map(({ text }) => text))].toSorted(
    new Intl.Collator('en', { numeric: true }).compare,
  );
  const given = declared.map((name) => tokenize(name, 0, declared)[0].text);
  // A declared name may stand for a vector, as in f(x) = x[0] + x[1].
  const partsOf = (name: string): string[] =>
    names.filter((other) => other.startsWith(`${name}_`) && !given.includes(other));
  const listed = given.flatMap((name) => [
    ...(partsOf(name).length === 0 || names.includes(name) ? [name] : []),
    ...partsOf(name),
  ]);
  const stranger = given.length > 0 && used.find(({ text }) => !listed.includes(text));
  if (stranger)
    throw new InputError(
      `${quote(stranger.text)} is not among the variables on the left.`,
      stranger.at,
    );
  const variables = given.length > 0 ? listed : names;
  checkLimit('The formula', variables.length, LIMITS.formulaVariables, 'variables');
  return variables.length > 0 ? [...new Set(variables)] : ['x', 'y'];
}

type Compiled = (inputs: Jet[], zero: Jet) => Jet;
const OPERATORS = {
  '+': add,
  '-': (a: Jet, b: Jet): Jet => add(a, negate(b)),
  '*': multiply,
  '/': divide,
  '^': (a: Jet, b: Jet): Jet => exp(multiply(b, log(a))),
};

/** Builds closures from the tree. The text itself is never run. */
function compile(tree: Tree, variables: string[]): Compiled {
  if (tree.kind === 'number') return (_, zero) => ({ ...zero, value: tree.value });
  if (tree.kind === 'variable') {
    const index = variables.indexOf(tree.name);
    return (inputs) => inputs[index];
  }
  if (tree.kind === 'operation') {
    const [left, right] = [compile(tree.left, variables), compile(tree.right, variables)];
    // A fixed power is defined for a negative base too.
    const isFixedPower = tree.operator === '^' && variablesIn(tree.right).length === 0;
    const apply = isFixedPower
      ? (a: Jet, b: Jet): Jet => raise(a, b.value)
      : OPERATORS[tree.operator];
    return (inputs, zero) => apply(left(inputs, zero), right(inputs, zero));
  }
  const parts = (tree.kind === 'call' ? tree.parts : [tree.of]).map((part) =>
    compile(part, variables),
  );
  const apply: MathFunction['apply'] =
    tree.kind === 'call' ? (FUNCTIONS.get(tree.name) as MathFunction).apply : negate;
  return (inputs, zero) => apply(...parts.map((part) => part(inputs, zero)));
}

export function readFormula(written: string): Formula {
  checkLimit('The formula', written.length, LIMITS.formulaCharacters, 'characters');
  const text = withoutTypesetting(written);
  const { start, declared } = readLeftSide(text);
  const tokens = tokenize(text, start, declared);
  const tree = new Parser(tokens).whole();
  const variables = orderVariables(tokens, declared);
  const compiled = compile(tree, variables);
  const { length } = variables;
  const byOrder = range(3).map((order) => {
    const zero: Jet = {
      value: 0,
      gradient: Array(order > 0 ? length : 0).fill(0),
      hessian: Array(order > 1 ? length ** 2 : 0).fill(0),
    };
    return { zero, units: range(length).map((i) => zero.gradient.map((_, j) => Number(i === j))) };
  });
  return {
    variables,
    text: `f(${variables.join(', ')}) = ${print(tree)}`,
    at(x, order): Jet {
      const { zero, units } = byOrder[order];
      return compiled(
        x.map((value, i) => ({ value, gradient: units[i], hessian: zero.hessian })),
        zero,
      );
    },
  };
}
