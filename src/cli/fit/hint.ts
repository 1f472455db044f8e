import { InputError } from '../../core/input-error';
import { AmbiguityError } from '../../core/model/table/columns/column';
import { DECIMAL_MARKS } from '../../core/model/table/columns/number';
import { DATE_ORDERS } from '../../core/model/table/format';

/** Names the options that settle an ambiguous number or date. */
export async function withHint<Result>(
  work: () => Result | Promise<Result>,
  prefix: string = '--',
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof AmbiguityError)) throw error;
    const flags = { decimal: DECIMAL_MARKS, dates: DATE_ORDERS }[error.of].map(
      (choice) => `${prefix}${error.of} ${choice}`,
    );
    throw new InputError(error.message.replace(/\.$/, `; say which with ${flags.join(' or ')}.`));
  }
}
