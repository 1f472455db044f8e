import fc from 'fast-check';
import { InputError } from '../../src/core/input-error';

/**
 * Asserts that each input is either refused with an `InputError` or passes `check`. Gives the inputs
 * of each fate, which the caller must look at: code that refused everything would pass this far.
 */
export async function acceptedAndRefused<Input>(
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => boolean | Promise<boolean>,
  options?: { numRuns: number },
) {
  const [accepted, refused]: Input[][] = [[], []];
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      const holds = await check(input);
      accepted.push(input);
      return holds;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push(input);
      return true;
    }
  });
  await fc.assert(property, options);
  return { accepted, refused };
}
