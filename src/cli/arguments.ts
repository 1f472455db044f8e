import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError, quote } from '../core/input-error';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<O extends Options> = ReturnType<
  typeof parseArgs<{ options: O; allowPositionals: true }>
>;

/** Checks the options itself, because Node's own messages run to several sentences. */
export function readArguments<const O extends Options>(
  args: string[],
  options: O,
  mostFiles: 0 | 1,
): Parsed<O> {
  const parsed = parseArgs({ args, options: options as Options, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      throw new InputError(`There is no option ${token.rawName} here; see ridgewalk --help.`);
    }
    const needsValue = options[token.name].type === 'string';
    const hasValue =
      token.value !== undefined && (token.inlineValue || !token.value.startsWith('--'));
    if (needsValue !== hasValue) {
      throw new InputError(`${token.rawName} ${needsValue ? 'needs a' : 'takes no'} value.`);
    }
  }
  const extra = parsed.positionals[mostFiles];
  if (extra !== undefined) throw new InputError(`${quote(extra)} is one argument too many.`);
  return parsed as unknown as Parsed<O>;
}

export function oneOf<T extends string>(
  option: string,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((candidate) => candidate === value);
  if (value === undefined || choice) return choice;
  throw new InputError(`--${option} must be one of ${choices.join(', ')}, not ${quote(value)}.`);
}

export function wholeNumber(option: string, value: string, low: number, high: number): number {
  if (/^\d+$/.test(value) && Number(value) >= low && Number(value) <= high) return Number(value);
  throw new InputError(
    `--${option} must be a whole number from ${low} to ${high}, not ${quote(value)}.`,
  );
}
