import type { BlockGram } from './gram';

/** A slight ridge on columns of unit length, which keeps dependent terms harmless. */
const RIDGE = 1e-7;

/** Least squares on some blocks of rows, by a Cholesky factor that grows a term at a time. */
export class StepwiseFit {
  private readonly terms: number[] = [];
  private readonly diagonal: number[] = [];
  /** For each column, its coordinates along the terms once they are made orthonormal. */
  private readonly known: number[][] = [];
  private readonly gram: BlockGram;
  private readonly blocks: number[];
  private readonly response: number;

  constructor(gram: BlockGram, blocks: number[], response: number) {
    this.gram = gram;
    this.blocks = blocks;
    this.response = response;
  }

  get size(): number {
    return this.terms.length;
  }

  add(columns: number[]): void {
    for (const column of columns) {
      this.diagonal.push(Math.sqrt(Math.max(0, this.leftOver(column)) + RIDGE));
      this.terms.push(column);
    }
  }

  /** What `measure` gives while the columns are in the fit. */
  trying(columns: number[], measure: () => number): number {
    const { size, known, terms, diagonal } = this;
    this.add(columns);
    const result = measure();
    terms.length = diagonal.length = size;
    for (const column of [...columns, this.response]) known[column]?.splice(size);
    return result;
  }

  sse(): number {
    return this.leftOver(this.response);
  }

  /** The sum of squared errors in another block. */
  errorIn(block: number): number {
    const { terms, known, diagonal, gram, response } = this;
    const slopes = this.coordinates(response).slice();
    for (let i = terms.length - 1; i >= 0; i--) {
      slopes[i] /= diagonal[i];
      const row = known[terms[i]];
      for (let k = 0; k < i; k++) slopes[k] -= row[k] * slopes[i];
    }
    let error = gram.of(response, response)[block];
    terms.forEach((term, i) => {
      let half = (slopes[i] * gram.of(term, term)[block]) / 2 - gram.of(term, response)[block];
      for (let k = 0; k < i; k++) half += slopes[k] * gram.of(term, terms[k])[block];
      error += 2 * slopes[i] * half;
    });
    return error;
  }

  private inner(i: number, j: number): number {
    const products = this.gram.of(i, j);
    let total = 0;
    for (const block of this.blocks) total += products[block];
    return total;
  }

  private coordinates(column: number): number[] {
    const { terms, known, diagonal } = this;
    const own = (known[column] ??= []);
    for (let k = own.length; k < terms.length; k++) {
      const row = known[terms[k]];
      let rest = this.inner(column, terms[k]);
      for (let i = 0; i < k; i++) rest -= own[i] * row[i];
      own.push(rest / diagonal[k]);
    }
    return own;
  }

  /** The squared length of the part of a column that the terms do not explain. */
  private leftOver(column: number): number {
    let rest = this.inner(column, column);
    for (const coordinate of this.coordinates(column)) rest -= coordinate * coordinate;
    return rest;
  }
}
