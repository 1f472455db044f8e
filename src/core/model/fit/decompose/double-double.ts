const SPLITTER = 2 ** 27 + 1;

/** What rounding took from a × b (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding took from a + b (Knuth's two-sum). */
export function sumError(a: number, b: number, total: number): number {
  const bPart = total - a;
  return a - (total - bPart) + (b - bPart);
}

/** Numbers of about 32 digits, each the sum of a high and a low part. */
export class WideVector {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  set(i: number, high: number, low: number): void {
    this.high[i] = high;
    this.low[i] = low;
  }

  /** this[i] += a[j] × b[k] */
  addProduct(i: number, a: WideVector, j: number, b: WideVector, k: number): void {
    const product = a.high[j] * b.high[k];
    const total = this.high[i] + product;
    this.low[i] +=
      sumError(this.high[i], product, total) +
      productError(a.high[j], b.high[k], product) +
      (a.high[j] * b.low[k] + a.low[j] * b.high[k]);
    this.high[i] = total;
  }

  rounded(): number[] {
    return Array.from(this.high, (high, i) => high + this.low[i]);
  }
}
