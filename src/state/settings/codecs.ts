import { InputError, quote } from '../../core/input-error';
import type { Extent } from '../../core/arrays';
import { toNumber } from './typed-number';

/** How a setting is written in a link, in storage and in a text box. A list repeats its name. */
export interface Codec<Value> {
  /** Throws an InputError that says what was wanted. */
  read(texts: string[]): Value;
  write(value: Value): string[];
}

export function single<Value>(
  read: (text: string) => Value,
  write: (value: Value) => string = String,
): Codec<Value> {
  return { read: (texts) => read(texts[texts.length - 1]), write: (value) => [write(value)] };
}

const refusal = (text: string, wanted: string): InputError =>
  new InputError(`${quote(text)} is not ${wanted}.`);

export const anyText = single((text) => text);

export const list: Codec<string[]> = {
  read: (texts) => texts.filter(Boolean),
  write: (values) => (values.length > 0 ? values : ['']),
};

export const listOf = <Value>(codec: Codec<Value>): Codec<readonly Value[]> => ({
  read: (texts) => list.read(texts).map((text) => codec.read([text])),
  write: (values) => list.write(values.flatMap((value) => codec.write(value))),
});

export const number = (wanted: string, allows: (value: number) => boolean): Codec<number> =>
  single((text) => {
    const value = toNumber(text);
    if (Number.isFinite(value) && allows(value)) return value + 0;
    throw refusal(text, wanted);
  });

export const wholeNumber = (low: number, high: number): Codec<number> =>
  number(
    `a whole number from ${low} to the limit of ${high.toLocaleString('en-US')}`,
    (value) => Number.isInteger(value) && value >= low && value <= high,
  );

export const oneOf = <Choice extends string>(choices: readonly Choice[]): Codec<Choice> =>
  single((text) => {
    const choice = choices.find((candidate) => candidate === text);
    if (choice) return choice;
    throw refusal(text, `one of ${choices.join(', ')}`);
  });

/** At least one, and always in the order of `choices`. */
export const someOf = <Choice extends string>(choices: readonly Choice[]): Codec<Choice[]> =>
  single((text) => {
    const chosen = text.split(',').map((part) => oneOf(choices).read([part]));
    return choices.filter((choice) => chosen.includes(choice));
  });

export const yesOrNo: Codec<boolean> = single(
  (text) => ['1', 'true'].includes(oneOf(['1', '0', 'true', 'false']).read([text])),
  (value) => (value ? '1' : '0'),
);

/** With commas or semicolons between them, and perhaps in brackets. */
function numbers(text: string, wanted: string, allows: (count: number) => boolean): number[] {
  const inner = text.trim().replace(/^\((.*)\)$|^\[(.*)\]$/, '$1$2');
  const values = inner.split(inner.includes(';') ? ';' : ',').map(toNumber);
  if (allows(values.length) && values.every((value) => Math.abs(value) < 1e150)) return values;
  throw refusal(text, `${wanted} numbers with commas between them`);
}

export const point = single((text) => numbers(text, 'one or more', (count) => count >= 1));

export const rectangle = single((text): [Extent, Extent] => {
  const [left, right, bottom, top] = numbers(text, '4', (count) => count === 4);
  if (left < right && bottom < top)
    return [
      [left, right],
      [bottom, top],
    ];
  throw refusal(text, 'left, right, bottom and top');
});

/** Null leaves the choice to the app, and is written as nothing. */
export const optional = <Value>(codec: Codec<Value>): Codec<Value | null> => ({
  read: (texts) => (texts.length === 0 ? null : codec.read(texts)),
  write: (value) => (value === null ? [] : codec.write(value)),
});
