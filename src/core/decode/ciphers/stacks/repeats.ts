/** A symbol takes this many bits of a context. */
export const BITS = 5;
/** More repeats than these count no further. */
export const MOST_REPEATS = 63;

/**
 * At `symbol << 6 | k`: ln of how much likelier a symbol is in a context where it has been seen k times
 * before, by a Dirichlet-multinomial model. `concentration` is how many sightings it takes to count as much
 * as the symbols' shares of the whole text.
 */
export function repeatGains(text: Uint8Array, concentration: number): Float32Array {
  const shares = new Float64Array(1 << BITS);
  for (const symbol of text) shares[symbol] += 1 / text.length;
  return new Float32Array(shares.length << 6).map((_, at) =>
    Math.log1p((at & MOST_REPEATS) / (concentration * shares[at >> 6])),
  );
}
