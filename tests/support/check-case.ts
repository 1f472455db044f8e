import { parseArgs } from 'node:util';
import { expect } from 'vitest';
import { MESSAGE_OPTIONS } from '../../src/cli/decode/messages';
import { toJson } from '../../src/cli/decode/solve';
import { fold, LATIN } from '../../src/core/decode/language/alphabet';
import { wrongShare } from './cases';
import { lettersOf } from './context';
import { answerFor } from './english';

const OPTIONS = { ...MESSAGE_OPTIONS, key: { type: 'string' } } as const;

/** What `ridgewalk solve --json` prints, without the cost of a process. */
export async function jsonFor(input: string, args: string[] = []) {
  const { clue = [], symbols, ...flags } = parseArgs({ args, options: OPTIONS }).values;
  return JSON.parse(toJson(await answerFor(input, { ...flags, clues: clue, kind: symbols }), 0));
}

const lettersAndDigitsOf = (text: string) => fold(text, LATIN).replace(/[^a-z\d]/g, '');
const inLowerCase = (value) => JSON.stringify(value)?.toLowerCase();

/**
 * The answer's letters must include those of `contains`, but for a share of `wrongAtMost`, and those of
 * each of `parts`. Its text must include `verbatim`. It or an alternative must include the letters and
 * digits of `offered`.
 * The other keys are fields of the JSON, in any case.
 */
export async function checkCase({
  kind: _kind,
  input,
  args,
  contains,
  wrongAtMost = 0,
  parts = [],
  verbatim,
  offered,
  ...fields
}) {
  const json = await jsonFor(input, args);
  const { plaintext, alternatives } = json;
  if (contains) expect(wrongShare(plaintext, contains), plaintext).toBeLessThanOrEqual(wrongAtMost);
  for (const part of parts) expect(lettersOf(plaintext)).toContain(lettersOf(part));
  if (verbatim) expect(plaintext).toContain(verbatim);
  if (offered)
    expect([plaintext, ...alternatives].map(lettersAndDigitsOf).join(' ')).toContain(
      lettersAndDigitsOf(offered),
    );
  for (const [field, value] of Object.entries(fields))
    expect(inLowerCase(json[field]), field).toBe(inLowerCase(value));
}
