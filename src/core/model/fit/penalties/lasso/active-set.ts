import { range } from '../../../../arrays';
import { dotBetween, normFrom } from '../../decompose/matrix';

/** A column with less than this share of itself outside the others follows from them. */
const LEAST_NEW = 1e-10;

/** Givens rotations of rows i and i + 1, for each i from `from` up to `to`. `turns` has a cosine and a sine for each. */
function rotate(column: Float64Array, turns: Float64Array, from: number, to: number): void {
  let upper = column[from];
  for (let i = from; i < to; i++) {
    const cos = turns[2 * i], sin = turns[2 * i + 1], lower = column[i + 1]; // prettier-ignore
    column[i] = cos * upper + sin * lower;
    upper = cos * lower - sin * upper;
  }
  column[to] = upper;
}

/**
 * The columns whose coefficients are not zero, with their signs, as a QR decomposition that is updated
 * (Golub and Van Loan, §6.5). Q is never formed: Qᵀ is applied to the target and to every column. With k
 * members, their first k rows are then R, and the rows below are what the members leave unexplained.
 *
 * While the set stays as it is, the members' coefficients are `atZero − λ × slope`, and any other column's
 * product with the residual is `correlation + λ × drift`.
 */
export class ActiveSet {
  readonly members: number[] = [];
  /** By column. Zero for one that is no member. */
  readonly signs: Int8Array;
  /** By column, as is `drift`. */
  readonly correlation: Float64Array;
  readonly drift: Float64Array;
  /** By place among the members, as is `slope`. */
  readonly atZero: Float64Array;
  readonly slope: Float64Array;
  /** The last is a spare one of zeros, which fills out a group of four. */
  private readonly columns: Float64Array[];
  private readonly others: number[];
  /** The solution of Rᵀ × pull = signs / 2. */
  private readonly pull: Float64Array;

  /** Overwrites the columns and the target. */
  constructor(
    columns: Float64Array[],
    private readonly target: Float64Array,
  ) {
    const perColumn = (): Float64Array => new Float64Array(columns.length + 1);
    this.columns = [...columns, new Float64Array(target.length)];
    this.others = range(columns.length);
    this.signs = new Int8Array(columns.length);
    this.correlation = perColumn();
    this.drift = perColumn();
    this.atZero = perColumn();
    this.slope = perColumn();
    this.pull = perColumn();
    this.measureOthers();
  }

  /** Takes a column in by one Householder reflection. Refuses one that follows from the members. */
  add(index: number, sign: number): boolean {
    const { target, members, others } = this;
    const k = members.length;
    const v = this.columns[index];
    const length = normFrom(v, k);
    if (!(length > LEAST_NEW * normFrom(v, 0))) return false;
    const diagonal = v[k] > 0 ? -length : length;
    v[k] -= diagonal;
    const divisor = diagonal * v[k];
    const factor = dotBetween(v, target, k, v.length) / divisor;
    for (let i = k; i < v.length; i++) target[i] += factor * v[i];
    this.pull[k] = (sign / 2 - this.drift[index]) / diagonal;
    others.splice(others.indexOf(index), 1);
    for (let at = 0; at < others.length; at += 4) this.reflectFour(at, v, divisor);
    v.fill(0, k)[k] = diagonal;
    members.push(index);
    this.signs[index] = sign;
    this.solve();
    return true;
  }

  /** Each later member then has one entry below the diagonal, which a rotation clears. */
  remove(index: number): void {
    const { columns, members, others, pull } = this;
    const place = members.indexOf(index);
    members.splice(place, 1);
    others.push(index);
    this.signs[index] = 0;
    const turns = new Float64Array(2 * members.length);
    for (let k = place; k < members.length; k++) {
      const column = columns[members[k]];
      rotate(column, turns, place, k);
      const length = Math.sqrt(column[k] ** 2 + column[k + 1] ** 2);
      turns[2 * k] = column[k] / length;
      turns[2 * k + 1] = column[k + 1] / length;
      column[k] = length;
      column[k + 1] = 0;
      pull[k] = (this.signs[members[k]] / 2 - dotBetween(column, pull, 0, k)) / length;
    }
    rotate(this.target, turns, place, members.length);
    for (const other of others) rotate(columns[other], turns, place, members.length);
    this.measureOthers();
    this.solve();
  }

  private measureOthers(): void {
    const { columns, target, pull } = this;
    const k = this.members.length;
    for (const index of this.others) {
      this.drift[index] = dotBetween(columns[index], pull, 0, k);
      this.correlation[index] = dotBetween(columns[index], target, k, target.length);
    }
  }

  /** Reflects four of the other columns, which share the loads, and measures them in the same pass. */
  private reflectFour(at: number, v: Float64Array, divisor: number): void {
    const { columns, others, target, correlation, drift } = this;
    const k = this.members.length;
    const spare = columns.length - 1;
    const ia = others[at], ib = others.at(at + 1) ?? spare, ic = others.at(at + 2) ?? spare, id = others.at(at + 3) ?? spare; // prettier-ignore
    const a = columns[ia], b = columns[ib], c = columns[ic], d = columns[id]; // prettier-ignore
    let fa = 0, fb = 0, fc = 0, fd = 0; // prettier-ignore
    for (let i = k; i < v.length; i++) {
      const value = v[i];
      fa += value * a[i];
      fb += value * b[i];
      fc += value * c[i];
      fd += value * d[i];
    }
    drift[ia] += this.pull[k] * (a[k] += (fa /= divisor) * v[k]);
    drift[ib] += this.pull[k] * (b[k] += (fb /= divisor) * v[k]);
    drift[ic] += this.pull[k] * (c[k] += (fc /= divisor) * v[k]);
    drift[id] += this.pull[k] * (d[k] += (fd /= divisor) * v[k]);
    let ca = 0, cb = 0, cc = 0, cd = 0; // prettier-ignore
    for (let i = k + 1; i < v.length; i++) {
      const value = v[i], residual = target[i]; // prettier-ignore
      ca += residual * (a[i] += fa * value);
      cb += residual * (b[i] += fb * value);
      cc += residual * (c[i] += fc * value);
      cd += residual * (d[i] += fd * value);
    }
    correlation[ia] = ca;
    correlation[ib] = cb;
    correlation[ic] = cc;
    correlation[id] = cd;
  }

  /** Back substitution for both sides, two columns of R to a pass. */
  private solve(): void {
    const { columns, members, atZero, slope } = this;
    for (let i = 0; i < members.length; i++) {
      atZero[i] = this.target[i];
      slope[i] = this.pull[i];
    }
    for (let k = members.length - 1; k >= 0; k -= 2) {
      const a = columns[members[k]];
      const za = (atZero[k] /= a[k]), sa = (slope[k] /= a[k]); // prettier-ignore
      if (k === 0) break;
      const b = columns[members[k - 1]];
      const zb = (atZero[k - 1] = (atZero[k - 1] - za * a[k - 1]) / b[k - 1]);
      const sb = (slope[k - 1] = (slope[k - 1] - sa * a[k - 1]) / b[k - 1]);
      for (let i = 0; i < k - 1; i++) {
        const x = a[i], y = b[i]; // prettier-ignore
        atZero[i] -= za * x + zb * y;
        slope[i] -= sa * x + sb * y;
      }
    }
  }
}
