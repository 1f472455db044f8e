/** A = Σ values[k] × left[k] right[k]ᵀ */
export interface Svd {
  values: number[];
  left: number[][];
  right: number[][];
}
