import { InputError, quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import { FUNCTIONS } from './functions';
import type { Token } from './tokens';
import { operation, variablesIn, type Tree } from './tree';

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '|': '|' };
const number = (value: number): Tree => ({ kind: 'number', value });
const isLetter = ({ kind }: Token): boolean => kind === 'variable' || kind === 'constant';

/** Recursive descent over mathematics as people write it. Each fault has its place. */
export class Parser {
  private place = 0;
  private depth = 0;
  /** Between bars, the next bar after a value closes them. Elsewhere it opens a factor. */
  private isInBars = false;

  constructor(private readonly tokens: Token[]) {}

  whole(): Tree {
    if (this.next.kind === 'end') throw new InputError('Type a function, such as x^2 + 3y^2.');
    const tree = this.sum();
    const { kind, text } = this.tokens[this.place];
    if (kind === 'end') return tree;
    throw this.fault(
      text === ','
        ? 'Write decimals with a point.'
        : text === '_'
          ? 'Only a variable takes a subscript.'
          : 'This bracket was never opened.',
    );
  }

  private get next(): Token {
    return this.tokens[this.place];
  }

  private fault(message: string, { at }: Token = this.next): InputError {
    return new InputError(message, at);
  }

  private sees(...signs: string[]): boolean {
    return this.next.kind === 'sign' && signs.includes(this.next.text);
  }

  private accepts(sign: string): boolean {
    return this.sees(sign) && ++this.place > 0;
  }

  private nested<Result>(read: () => Result): Result {
    checkLimit('The formula', ++this.depth, LIMITS.formulaDepth, 'levels of nesting');
    const result = read();
    this.depth--;
    return result;
  }

  private sum(): Tree {
    let tree = this.product();
    while (this.sees('+', '-'))
      tree = operation(this.tokens[this.place++].text as '+' | '-', tree, this.product());
    return tree;
  }

  /** A product without a sign binds as one with it does, so 1/2x is half of x. */
  private product(): Tree {
    for (let tree = this.signed(() => this.power()); ;) {
      const { kind, text } = this.next;
      if (this.sees('*', '/'))
        tree = operation(
          this.tokens[this.place++].text as '*' | '/',
          tree,
          this.signed(() => this.power()),
        );
      else if (kind === 'number')
        throw this.fault(`Put an operator such as * before ${quote(text)}.`);
      else if (
        isLetter(this.next) ||
        kind === 'function' ||
        this.sees('(', '[', '{', '√', 'frac') ||
        (this.sees('|') && !this.isInBars)
      )
        tree = operation('*', tree, this.power());
      else return tree;
    }
  }

  private signed(read: () => Tree): Tree {
    if (this.accepts('-')) return { kind: 'negative', of: this.nested(() => this.signed(read)) };
    return this.accepts('+') ? this.nested(() => this.signed(read)) : read();
  }

  private power(): Tree {
    const base = this.atom();
    if (!this.accepts('^')) return base;
    const isE = base.kind === 'number' && base.name === 'e';
    return operation(
      '^',
      base,
      this.nested(() => this.signed(() => (isE ? this.exponentOfE() : this.power()))),
    );
  }

  /** People mean e^(−3x) by e^-3x, though x^2y is x²·y. */
  private exponentOfE(): Tree {
    const isBracketed = this.sees('(', '{', '[');
    let tree = this.power();
    const continues = (): boolean =>
      this.next.text !== 'e' &&
      (variablesIn(tree).length === 0
        ? isLetter(this.next) || this.sees('(')
        : isLetter(this.next));
    while (!isBracketed && this.next.isTight && continues())
      tree = operation('*', tree, this.power());
    return tree;
  }

  private atom(): Tree {
    const token = this.next;
    const { kind, text } = token;
    if (kind === 'end') throw this.fault('The formula stops where a value should follow.');
    if (this.sees('(', '[', '{', '|')) {
      const [inner, ...others] = this.bracketed();
      if (others.length > 0)
        throw this.fault('This bracket takes one value. Write decimals with a point.', token);
      return text === '|' ? { kind: 'call', name: 'abs', parts: [inner] } : inner;
    }
    if (kind === 'sign' && !this.sees('√', 'frac'))
      throw this.fault(`A value is missing before ${quote(text)}.`);
    this.place++;
    if (kind === 'number') return number(Number(text));
    if (kind === 'variable') return { kind, name: text };
    if (kind === 'constant')
      return text === 'e'
        ? { kind: 'number', value: Math.E, name: 'e' }
        : { kind: 'number', value: Math.PI, name: 'π' };
    if (kind === 'function') return this.call(token);
    return this.nested(() => (text === '√' ? this.root() : this.fraction()));
  }

  private bracketed(): Tree[] {
    const opener = this.tokens[this.place++];
    const wasInBars = this.isInBars;
    this.isInBars = opener.text === '|';
    const parts: Tree[] = [];
    do parts.push(this.nested(() => this.sum()));
    while (this.accepts(','));
    if (!this.accepts(CLOSERS[opener.text] ?? ''))
      throw this.fault('This bracket is never closed.', opener);
    this.isInBars = wasInBars;
    return parts;
  }

  private root(): Tree {
    const first = this.sees('[') ? this.atom() : undefined;
    if (!first || !this.sees('{'))
      return { kind: 'call', name: 'sqrt', parts: [first ?? this.atom()] };
    const isCube = first.kind === 'number' && first.value === 3;
    return isCube
      ? { kind: 'call', name: 'cbrt', parts: [this.atom()] }
      : operation('^', this.atom(), operation('/', number(1), first));
  }

  private fraction(): Tree {
    // LaTeX takes one digit at a time, as in \frac12.
    const [, top, bottom] = /^(\d)(\d)$/.exec(this.next.text) ?? [];
    if (top) return (this.place++, operation('/', number(Number(top)), number(Number(bottom))));
    return operation('/', this.atom(), this.atom());
  }

  /** Without brackets a function takes the letters that follow, so sin 2x cos y is sin(2x)·cos(y). */
  private bareArgument(): Tree {
    let tree = this.power();
    while (isLetter(this.next)) tree = operation('*', tree, this.power());
    return tree;
  }

  private call(token: Token): Tree {
    const base = token.text === 'log' && this.accepts('_') ? [this.nested(() => this.atom())] : [];
    const power = this.accepts('^') ? this.nested(() => this.signed(() => this.atom())) : undefined;
    const parts = [
      ...(this.sees('(', '[', '{')
        ? this.bracketed()
        : [this.nested(() => this.signed(() => this.bareArgument()))]),
      ...base,
    ];
    const [fewest, most] = FUNCTIONS.get(token.text)?.takes ?? [2, 2];
    if (parts.length < fewest || parts.length > most)
      throw this.fault(`${token.text} takes ${fewest === 1 ? 'one value' : 'two values'}.`, token);
    const isInverse =
      power?.kind === 'negative' && power.of.kind === 'number' && power.of.value === 1;
    if (isInverse && FUNCTIONS.has(`a${token.text}`))
      return { kind: 'call', name: `a${token.text}`, parts };
    const tree: Tree =
      token.text === 'pow'
        ? operation('^', parts[0], parts[1])
        : { kind: 'call', name: token.text, parts };
    return power ? operation('^', tree, power) : tree;
  }
}
