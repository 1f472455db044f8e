import { stage, type Progress } from '../../../../progress';
import type { Svd } from './factors';
import { golubKahanSvd } from './golub-kahan';
import { jacobiSvd } from './jacobi';

/** Up to this many columns the more accurate method takes no time to speak of. */
const FEW_COLUMNS = 64;

/** The SVD of a square matrix, given by its columns, by the quicker method where that is safe. */
export function* svdOf(columns: number[][]): Progress<Svd> {
  if (columns.length <= FEW_COLUMNS) return yield* jacobiSvd(columns);
  return (
    (yield* stage(golubKahanSvd(columns), 0, 0.3)) ?? (yield* stage(jacobiSvd(columns), 0.3, 1))
  );
}
