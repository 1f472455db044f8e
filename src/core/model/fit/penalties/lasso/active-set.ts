import { dot, norm } from '../../../../vectors';
import { backSubstitute, forwardSubstitute } from '../../decompose/qr';

/** A column with less than this share of itself outside the others follows from them. */
const LEAST_NEW = 1e-10;

function subtract(from: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < from.length; i++) from[i] -= factor * vector[i];
}

/** The columns whose coefficients are not zero, with their signs, as a QR decomposition. */
export class ActiveSet {
  readonly members: { index: number; sign: number }[] = [];
  private readonly q: Float64Array[] = [];
  private readonly r: number[][] = [];

  constructor(private readonly columns: Float64Array[]) {}

  /** Refuses a column that follows from those here. */
  add(index: number, sign: number): boolean {
    const rest = this.columns[index].slice();
    const parts = this.takeOut(rest);
    const length = norm(rest);
    if (!(length > LEAST_NEW * norm(this.columns[index]))) return false;
    this.q.push(rest.map((value) => value / length));
    this.r.push([...parts, length]);
    this.members.push({ index, sign });
    return true;
  }

  remove(place: number): void {
    const later = this.members.splice(place).slice(1);
    this.q.length = this.r.length = place;
    for (const { index, sign } of later) this.add(index, sign);
  }

  /** While the set stays as it is, coefficients are `atZero − λ × slope`, and the residual is `residual + λ × drift`. */
  line(target: Float64Array): {
    atZero: number[];
    slope: number[];
    residual: Float64Array;
    drift: Float64Array;
  } {
    const residual = target.slice();
    const parts = this.takeOut(residual);
    const pull = forwardSubstitute(
      this.r,
      this.members.map(({ sign }) => sign / 2),
    );
    const drift = new Float64Array(target.length);
    this.q.forEach((direction, i) => subtract(drift, -pull[i], direction));
    return {
      atZero: backSubstitute(this.r, parts),
      slope: backSubstitute(this.r, pull),
      residual,
      drift,
    };
  }

  /** Gram–Schmidt, twice over, which keeps nearly collinear columns orthogonal to the last digit. */
  private takeOut(vector: Float64Array): number[] {
    const parts = this.q.map(() => 0);
    for (let pass = 0; pass < 2; pass++) {
      this.q.forEach((direction, i) => {
        const part = dot(direction, vector);
        parts[i] += part;
        subtract(vector, part, direction);
      });
    }
    return parts;
  }
}
