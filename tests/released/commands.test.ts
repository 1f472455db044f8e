import { expect, test } from 'vitest';
import { COMMANDS_V2, FITS_V2 } from '../support/released';
import { jsonOf, nearly } from './command';

/** A better solver may change what these hold, but not their names or types. */
const FREE_FIELDS = ['ms', 'alternatives', 'doubtful', 'otherLanguages'];
/** And these too, where the release left the message unsolved. */
const ANSWER_FIELDS = ['plaintext', 'key', 'plausibility'];

test.each([...COMMANDS_V2, ...FITS_V2])(
  'the released command $args prints the same',
  async ({ args, input, json }) => {
    const printed = await jsonOf(args, input);
    const free = json.looksLike ? [...FREE_FIELDS, ...ANSWER_FIELDS] : FREE_FIELDS;
    for (const [field, value] of Object.entries(json)) {
      if (json.looksLike && value === null) expect(printed).toHaveProperty(field);
      else if (free.includes(field))
        expect(printed[field]?.constructor, field).toBe(value.constructor);
      else expect(printed).toMatchObject({ [field]: nearly(value) });
    }
    expect(Object.keys(printed.coefficients ?? {})).toEqual(Object.keys(json.coefficients ?? {}));
  },
);
