import { InputError, quote } from '../../../input-error';
import { checkLimit, LIMITS } from '../../../limits';
import { FUNCTION_NAMES } from '../../../optimize/formula/functions';
import { withoutTypesetting } from '../../../optimize/formula/latex';
import { hasArgument, nearestFunction } from '../../../optimize/formula/names';
import { Parser } from '../../../optimize/formula/parse';
import { tokenize, type NameReader } from '../../../optimize/formula/tokens';
import { print, variablesIn, type Tree } from '../../../optimize/formula/tree';

/** A formula whose names are sorted into a table's columns, and parameters. */
export interface Equation {
  /** A function of the response alone. */
  left: Tree;
  right: Tree;
  response: string;
  predictors: string[];
  /** In the order in which they first appear. */
  parameters: string[];
  /** As it was understood. */
  text: string;
}

const WORD = /^\p{L}(?:(?!\p{Lm})[\p{L}\d₀-₉]|_\{\w+\}|_)*/u;
const QUOTED = /^(?:`([^`]+)`|"([^"]+)"|“([^”]+)”|'([^']+)')/;
const UNIT = /\s*(?:\([^()]*\)|\[[^[\]]*\])$/;
/** A lone letter may be a parameter beside a column of the other case, as t beside T. Nobody uses x or y so. */
const KEEPS_CASE = /^[^xy]$/i;
const MOST_NAMED = 12;

/** Each way to write a column: its name, and its name less a unit if no other shares that. */
function spellingsOf(columns: string[]): [spelling: string, column: string][] {
  const bare = columns.map((name) => name.replace(UNIT, ''));
  return [
    ...columns.map((name): [string, string] => [name, name]),
    ...bare.flatMap((name, i): [string, string][] =>
      name !== columns[i] && bare.indexOf(name) === bare.lastIndexOf(name)
        ? [[name, columns[i]]]
        : [],
    ),
  ].filter(([spelling]) => /\p{L}/u.test(spelling));
}

const isCall = (word: string, after: string): boolean =>
  FUNCTION_NAMES.has(word.toLowerCase().replace(/^log_.*/, 'log')) &&
  (hasArgument(after) || after.startsWith('|'));

/** The longest spelling wins. */
function columnReader(written: string, columns: string[]): NameReader {
  const spellings = spellingsOf(columns);
  const initials = new Set([
    ...'`"“\'',
    ...spellings.map(([spelling]) => spelling[0].toLowerCase()),
  ]);
  return (at) => {
    const rest = written.slice(at);
    if (!initials.has(rest[0].toLowerCase())) return undefined;
    const quoted = QUOTED.exec(rest);
    const inside = quoted?.slice(1).find(Boolean);
    if (quoted && inside && columns.includes(inside))
      return { name: inside, length: quoted[0].length };
    const word = WORD.exec(rest)?.[0] ?? '';
    const found = [false, true].flatMap((isLoose) =>
      spellings.filter(([spelling]) => {
        const own = rest.slice(0, spelling.length);
        const isSame = isLoose
          ? !KEEPS_CASE.test(own) && own.toLowerCase() === spelling.toLowerCase()
          : own === spelling;
        if (!isSame || own.length < word.length) return false;
        const after = rest.slice(own.length);
        return (
          !(/[\p{L}\d]$/u.test(own) && /^[\p{L}\d_]/u.test(after) && own !== word) &&
          !isCall(own, after)
        );
      }),
    );
    const [spelling, name] = found.sort(([a], [b]) => b.length - a.length)[0] ?? [];
    return name === undefined ? undefined : { name, length: spelling.length };
  };
}

/** Any word that is not a function or a constant. A lone e is a parameter unless it is raised to a power. */
function parameterAt(text: string, at: number): ReturnType<NameReader> {
  const [name] = WORD.exec(text.slice(at)) ?? [];
  if (name === undefined) return undefined;
  const after = text.slice(at + name.length);
  const isConstant =
    /^(?:pi|π)$/i.test(name) || (name === 'e' && /^\s*(?:\^|\*\*|[ˣ⁻])/.test(after));
  if (isConstant || isCall(name, after)) return undefined;
  if (name.length > 2 && after.startsWith('(')) {
    const meant = nearestFunction(name.toLowerCase());
    throw new InputError(
      `${quote(name)} is not a known function.${meant ? ` Did you mean ${meant}?` : ''} For a product, put * before the bracket.`,
      at,
    );
  }
  return { name, length: name.length };
}

export function readEquation(written: string, columns: string[]): Equation {
  checkLimit('The formula', written.length, LIMITS.formulaCharacters, 'characters');
  const text = withoutTypesetting(written);
  const columnAt = columnReader(written, columns);
  const nameAt: NameReader = (at) => columnAt(at) ?? parameterAt(text, at);
  let sign = 0;
  while (sign < text.length && !'=~'.includes(text[sign])) sign += columnAt(sign)?.length ?? 1;
  if (
    sign >= text.length ||
    text.slice(0, sign).trim() === '' ||
    text.slice(sign + 1).trim() === ''
  )
    throw new InputError(
      'Write the response, then =, then the formula, as in y = a*exp(-k*x) + c.',
    );
  const [left, right] = [
    tokenize(text.slice(0, sign), 0, [], nameAt),
    tokenize(text, sign + 1, [], nameAt),
  ].map((tokens) => new Parser(tokens).whole());
  const [onLeft, onRight] = [left, right].map((side) => [...new Set(variablesIn(side))]);
  const listed = `The table has ${columns.slice(0, MOST_NAMED).map(quote).join(', ')}${columns.length > MOST_NAMED ? ' and more' : ''}.`;
  const [response] = onLeft;
  const stranger = onLeft.find((name) => !columns.includes(name));
  if (stranger)
    throw new InputError(`${quote(stranger)}, on the left, is not a column. ${listed}`, 0);
  if (onLeft.length !== 1)
    throw new InputError('The left side must name one column: the response.', 0);
  if (onRight.includes(response))
    throw new InputError(`${quote(response)} is the response, so it cannot be on the right too.`);
  const predictors = onRight.filter((name) => columns.includes(name));
  const parameters = onRight.filter((name) => !columns.includes(name));
  if (predictors.length === 0)
    throw new InputError(
      `The right side names no column. ${listed} Put * between the factors of a product.`,
    );
  if (parameters.length === 0)
    throw new InputError('The formula has no parameter to fit: every name in it is a column.');
  checkLimit('The formula', parameters.length, LIMITS.formulaParameters, 'parameters');
  return {
    left,
    right,
    response,
    predictors,
    parameters,
    text: `${print(left)} = ${print(right)}`,
  };
}
