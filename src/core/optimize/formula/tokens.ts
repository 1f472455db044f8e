import { once } from 'es-toolkit';
import { InputError, NearMiss, quote } from '../../input-error';
import { FUNCTION_NAMES } from './functions';
import { GREEK } from './latex';
import {
  hasArgument,
  isPlainProduct,
  lettersIn,
  nearestFunction,
  plainVariables,
  splitWord,
} from './names';

export interface Token {
  kind: 'number' | 'constant' | 'variable' | 'function' | 'sign' | 'end';
  /** In one spelling. */
  text: string;
  at: number;
  /** Whether it touches the token before it. */
  isTight: boolean;
}

const SIGNS = new Map(
  Object.entries({
    '*': '* × · ⋅ ∙ • ∗ .* \\cdot \\times',
    '/': '/ ÷ ∕ ⁄ ./ \\div',
    '^': '^ ** ˆ .^',
    '-': '- − – — ‐ ‑ ‒ ― ﹣ －',
    '|': '| ∣ \\lvert \\rvert \\vert',
    '{': '{ \\{',
    '}': '} \\}',
    '√': '√ \\sqrt',
    frac: '\\frac \\dfrac \\tfrac',
  }).flatMap(([sign, spellings]) => spellings.split(' ').map((spelling) => [spelling, sign])),
);
const SKIPPED =
  /^(?:[\s\p{Cf}~]|\\[,;:! ]|\\(?:left|right|[Bb]igg?[lr]?|q?quad)(?![a-z])|(?:np|numpy|math|jnp|torch|sp|sympy)\.(?=[a-z])|;\s*$)+/iu;
const WRAPPED = /^\\(?:operatorname|mathrm|text)\s*\{(\w+)\}/;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?/i;
const SUPERSCRIPT = /^[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣʸᶻᵃᵇᵗ]+/;
const ANY_SUPERSCRIPT = new RegExp(SUPERSCRIPT.source.slice(1));
const SUBSCRIPT = /^(?:_?(\d+)|_\{(\w+)\}|_([a-z])|\[(\d+)\]|([₀-₉]+))/;
/** These libraries mean sin(πx)/(πx) by sinc. */
const NORMALIZES_SINC = /(?:np|numpy|torch)\.$/i;

function kindOf(name: string, declared: string[]): Pick<Token, 'kind' | 'text'> {
  if (declared.includes(name)) return { kind: 'variable', text: GREEK[name] ?? name };
  if (['pi', 'π', 'e'].includes(name)) return { kind: 'constant', text: name === 'e' ? name : 'π' };
  const usual = FUNCTION_NAMES.get(name);
  return usual
    ? { kind: 'function', text: usual }
    : { kind: 'variable', text: GREEK[name] ?? name };
}

/** Gives the variable that is written at a place, if one is. */
export type NameReader = (at: number) => { name: string; length: number } | undefined;

/** Reads from `start`. `declared` are the names on the formula's left side. `nameAt` has the first say on any name. */
export function tokenize(
  formula: string,
  start: number,
  declared: string[],
  nameAt?: NameReader,
): Token[] {
  // Italic and full-width letters, as papers have them, keep their places.
  const text = formula.replace(/[\u{1d400}-\u{1d7ff}ℎℯ！-～]/gu, (fancy) =>
    fancy.normalize('NFKC').padEnd(fancy.length, '\u200b'),
  );
  const variables = once(() => plainVariables(text.slice(start), declared));
  const tokens: Token[] = [];
  for (let at = start; ;) {
    const skipped = SKIPPED.exec(text.slice(at))?.[0] ?? '';
    at += skipped.length;
    const rest = text.slice(at);
    let isTight = !/[\s\\]/.test(skipped);
    const take = (token: Pick<Token, 'kind' | 'text'>, length: number): void => {
      tokens.push({ kind: token.kind, text: token.text, at, isTight });
      at += length;
      isTight = true;
    };
    if (rest === '') return [...tokens, { kind: 'end', text: '', at, isTight }];

    const named = nameAt?.(at);
    if (named) {
      take({ kind: 'variable', text: named.name }, named.length);
      continue;
    }
    const [number, raised, wrapped] = [NUMBER, SUPERSCRIPT, WRAPPED].map((pattern) =>
      pattern.exec(rest),
    );
    const [sign] = /^(?:\\[a-z]+|\\.|\*\*|\.[*/^]|.)/isu.exec(rest) ?? [''];
    const [word] = /^\\?\p{L}[\p{L}\d]*/u.exec(rest.replace(ANY_SUPERSCRIPT, ' ')) ?? [];
    if (number) take({ kind: 'number', text: number[0].replace('−', '-') }, number[0].length);
    else if (raised || /^[¼-¾⅐-⅞]/.test(rest)) {
      const written = raised?.[0] ?? rest[0];
      const inner = tokenize(
        `${raised ? '^' : ''}(${written.normalize('NFKC')})`,
        0,
        declared,
      ).slice(0, -1);
      for (const token of inner) take(token, 0);
      at += written.length;
    } else if (wrapped) take(kindOf(wrapped[1].toLowerCase(), declared), wrapped[0].length);
    else if (SIGNS.has(sign) || '+,()[]_'.includes(sign))
      take({ kind: 'sign', text: SIGNS.get(sign) ?? sign }, sign.length);
    else if (word) {
      const slash = Number(word.startsWith('\\'));
      const own = declared.find(
        (name) => /_\p{L}{2}|^\p{L}{2,}_/u.test(name) && rest.toLowerCase().startsWith(name),
      );
      const letters = word.slice(slash).toLowerCase();
      const after = rest.slice(word.length);
      const mayYield = (name: string, remainder: string): boolean =>
        !slash &&
        ((remainder === '' && !hasArgument(after) && !/^\s*[|√]|^\s+-?\p{L}/u.test(after)) ||
          (lettersIn(name)?.every((letter) => variables().has(letter)) ?? false));
      const parts = own ? [own] : splitWord(letters, declared, mayYield);
      const isOwnName = (part: string): boolean =>
        /^[xyz]$/.test(part) || declared.includes(part) || part.length > 1;
      const isCalled =
        parts &&
        parts.length > 2 &&
        !parts.every(isOwnName) &&
        rest[word.length] === '(' &&
        !FUNCTION_NAMES.has(parts[parts.length - 1]);
      const isUnknown = !parts || isCalled || (slash && parts[0].length === 1);
      const isDoubtful = isUnknown || !isPlainProduct(parts, variables());
      // Digits that end a word are a subscript or an argument, and no part of a name.
      const meant =
        isDoubtful &&
        (isUnknown || !/\d$/.test(word)) &&
        hasArgument(after) &&
        nearestFunction(letters);
      if (meant)
        throw new NearMiss(
          `${quote(word)} is not known. Did you mean ${meant}? For a product, put * between its factors.`,
          at + slash,
          { written: word.slice(slash), meant },
        );
      if (isUnknown) {
        throw new InputError(
          `${quote(word)} is not known. To use it as a variable, begin with f(${word.slice(slash)}, …) =.`,
          at,
        );
      }
      at += slash;
      for (const part of parts) take(kindOf(part, declared), part.length);
      const last = tokens[tokens.length - 1];
      if (last.text === 'sinc' && NORMALIZES_SINC.test(skipped)) last.text = 'sincpi';
      const index = last.kind === 'variable' && SUBSCRIPT.exec(text.slice(at));
      if (!index) continue;
      last.text += `_${index.slice(1).find(Boolean)?.normalize('NFKC')}`;
      at += index[0].length;
    } else throw new InputError(`A formula cannot hold ${quote(sign)}.`, at);
  }
}
