import { InputError, quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import { FUNCTIONS } from './functions';

const VALUES = ['x', 'y', 'pi', 'e'];
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z_]\w*|\*\*|\S/giu;
const LEFT_SIDE = /^\s*(?:f\s*\(\s*x\s*,\s*y\s*\)|[fz])\s*=/i;
const SPELLINGS = new Map(
  Object.entries({
    '**': '^',
    '−': '-',
    '×': '*',
    '·': '*',
    '÷': '/',
    π: 'pi',
    '²': '^2',
    '³': '^3',
  }),
);

interface Bracket {
  at: number;
  /** The function that it belongs to, if any. */
  name?: string;
  commas: number;
}

function close({ at, name, commas }: Bracket): string {
  const wanted = name ? FUNCTIONS.get(name)?.length : 1;
  if (commas + 1 === wanted) return name ? ')' : ']';
  throw new InputError(
    `${name ?? 'This bracket'} takes ${wanted === 1 ? 'one value' : 'two values'}.`,
    at,
  );
}

/**
 * Finds each mistake at its place, which the parser's tree would not keep. Returns the formula in
 * one spelling, with grouping in square brackets so that the tree can tell (-x)^2 from -x^2.
 */
export function proofread(text: string): string {
  checkLimit('The formula', text.length, LIMITS.formulaCharacters, 'characters');
  const open: Bracket[] = [];
  let wantsValue = true;
  let callee: string | undefined;
  let result = '';
  for (const { 0: written, index } of text
    .replace(LEFT_SIDE, (side) => ' '.repeat(side.length))
    .matchAll(TOKEN)) {
    let token = SPELLINGS.get(written) ?? written.toLowerCase();
    const fault = (message: string): InputError => new InputError(message, index);
    const startsValue = /^(?:\.?\d|[a-z_(])/.test(token);
    if (token === '|') throw fault('Write an absolute value as abs(x).');
    if (!startsValue && !/^[-+*/^,)]/.test(token))
      throw fault(`A formula cannot hold ${quote(written)}.`);
    if (callee && token !== '(') throw fault(`${callee} needs brackets, as in ${callee}(x).`);
    // As on a blackboard: 2x and 3(x + 1).
    if (/^[a-z(]/.test(token) && /(?:^|[^^] )[\d.]+ $/.test(result))
      [result, wantsValue] = [`${result}* `, true];
    if (startsValue && !wantsValue)
      throw fault(`Put an operator such as * before ${quote(written)}.`);
    if (wantsValue && !startsValue && !'+-'.includes(token)) {
      throw fault(`A value is missing before ${quote(written)}.`);
    }
    if (/^[a-z_]/.test(token) && !VALUES.includes(token) && !FUNCTIONS.has(token)) {
      throw fault(
        `${quote(written)} is not known: use ${[...VALUES, ...FUNCTIONS.keys()].join(', ')}.`,
      );
    }
    wantsValue = /^[-+*/^,(]$/.test(token) || FUNCTIONS.has(token);
    if (token === '(') {
      open.push({ at: index, name: callee, commas: 0 });
      checkLimit('The formula', open.length, LIMITS.formulaDepth, 'levels of nesting');
      if (!callee) token = '[';
    } else if (token === ',' || token === ')') {
      const bracket = token === ',' ? open.at(-1) : open.pop();
      if (!bracket)
        throw fault(
          token === ',' ? 'Write decimals with a point.' : 'This bracket was never opened.',
        );
      if (token === ',') bracket.commas++;
      else token = close(bracket);
    }
    callee = FUNCTIONS.has(token) ? token : undefined;
    result += `${token} `;
  }
  if (result === '') throw new InputError('Type a function of x and y, such as x^2 + 3*y^2.');
  if (wantsValue)
    throw new InputError('The formula stops where a value should follow.', text.length);
  if (open.length > 0)
    throw new InputError('This bracket is never closed.', open[open.length - 1].at);
  return result;
}
