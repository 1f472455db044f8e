/** A run of places in one state. */
export interface Run {
  state: number;
  start: number;
  end: number;
}

/**
 * The likeliest state at each place, as runs. `gains[state][place]` is what a place adds in a state, and
 * `switchCost` is what it costs to enter a state there. At the first place, it is entered from none.
 */
export function viterbi(
  gains: Float32Array[],
  switchCost: (from: number | undefined, to: number, place: number) => number,
): Run[] {
  const { length } = gains[0];
  const states = gains.length;
  const cameFrom = new Uint16Array(length * states);
  let scores = gains.map((own, state) => own[0] - switchCost(undefined, state, 0));
  for (let place = 1; place < length; place++) {
    const before = scores;
    // Only the best state is worth leaving, to within the difference of two costs.
    const best = before.indexOf(Math.max(...before));
    scores = gains.map((own, state) => {
      const switched = state === best ? -Infinity : before[best] - switchCost(best, state, place);
      cameFrom[place * states + state] = switched > before[state] ? best : state;
      return Math.max(switched, before[state]) + own[place];
    });
  }
  const runs: Run[] = [];
  for (
    let place = length - 1, end = length, state = scores.indexOf(Math.max(...scores));
    place >= 0;
    place--
  ) {
    const previous = cameFrom[place * states + state];
    if (place > 0 && previous === state) continue;
    runs.push({ state, start: place, end });
    [state, end] = [previous, place];
  }
  return runs.toReversed();
}
