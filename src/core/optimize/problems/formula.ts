import { parseFormula } from '../formula/parse';
import { surface, type Problem } from '../problem';

export function formulaProblem(text: string): Problem {
  const formula = parseFormula(text);
  return surface({
    value: (at) => formula(at).value,
    gradient(at) {
      const { x, y } = formula(at);
      return [x, y];
    },
    hessian(at) {
      const { xx, xy, yy } = formula(at);
      return [
        [xx, xy],
        [xy, yy],
      ];
    },
    start: [2.5, 2],
    window: [
      [-4, 4],
      [-4, 4],
    ],
  });
}
