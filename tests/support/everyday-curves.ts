import { range } from '../../src/core/arrays';
import { createRandom, randomNormal } from '../../src/core/random';

/** Each takes x from 0 to 1, and three numbers from 0 to 1 that vary its shape. Those that `shift` can also have x in years. */
const CURVES: { formula: string; shifts?: boolean; at(x: number, u: number[]): number }[] = [
  { formula: 'a*exp(-k*x) + c', shifts: true, at: (x, u) => Math.exp(-(2 + 6 * u[0]) * x) + u[1] },
  { formula: 'top*x/(half + x)', at: (x, u) => x / (0.05 + 0.4 * u[0] + x) },
  {
    formula: 'low + (high - low)/(1 + (mid/x)^slope)',
    at: (x, u) => 0.3 * u[2] + 1 / (1 + ((0.15 + 0.4 * u[0]) / x) ** (1.5 + 3 * u[1])),
  },
  {
    formula: 'limit/(1 + exp(-rate*(x - mid)))',
    shifts: true,
    at: (x, u) => 1 / (1 + Math.exp(-(6 + 20 * u[0]) * (x - 0.3 - 0.4 * u[1]))),
  },
  {
    formula: 'h*exp(-(x - m)^2/(2*w^2)) + b',
    shifts: true,
    at: (x, u) => Math.exp(-(((x - 0.2 - 0.6 * u[0]) / (0.03 + 0.15 * u[1])) ** 2)) + u[2],
  },
  {
    formula: 'a*exp(-k*x)*cos(w*x + phase)',
    shifts: true,
    at: (x, u) => Math.exp(-(1 + 2 * u[0]) * x) * Math.cos((10 + 60 * u[1]) * x + 6 * u[2]),
  },
  {
    formula: 'a*sin(2*pi*x/period + phase) + c',
    shifts: true,
    at: (x, u) => Math.sin((8 + 80 * u[0]) * x + 6 * u[1]) + u[2],
  },
  { formula: 'a*x^b + c', at: (x, u) => x ** (0.3 + 3 * u[0]) + u[1] },
  {
    formula: 'a*exp(-k*x) + b*exp(-m*x)',
    at: (x, u) => Math.exp(-(1 + u[0]) * x) + Math.exp(-(10 + 15 * u[1]) * x),
  },
  {
    formula: 'a/(1 + ((x - m)/g)^2) + c',
    shifts: true,
    at: (x, u) => 1 / (1 + ((x - 0.2 - 0.6 * u[0]) / (0.02 + 0.1 * u[1])) ** 2) + u[2],
  },
  {
    formula: 'a*exp(-exp(b - c*x))',
    shifts: true,
    at: (x, u) => Math.exp(-Math.exp(1 + 2 * u[0] - (5 + 6 * u[1]) * x)),
  },
  {
    formula: 'a*(1 - exp(-(x/s)^k))',
    at: (x, u) => 1 - Math.exp(-((x / (0.2 + 0.3 * u[0])) ** (0.8 + 3 * u[1]))),
  },
  {
    formula: 'a + b*max(0, x - knee)',
    shifts: true,
    at: (x, u) => u[1] + 2 * Math.max(0, x - 0.2 - 0.5 * u[0]),
  },
  {
    formula: 'a*exp(-((x - m)/v)^2) + b*exp(-((x - n)/w)^2) + c + d*x',
    shifts: true,
    at: (x, u) =>
      Math.exp(-(((x - 0.2 - 0.2 * u[0]) / 0.06) ** 2)) +
      0.6 * Math.exp(-(((x - 0.55 - 0.3 * u[1]) / 0.08) ** 2)) +
      u[2] * x,
  },
];

/** A noisy curve with x and y each scaled by 10⁻⁴ to 10⁴, or with x in years. `truthSse` is the true curve's, which the best fit cannot exceed. */
export function everydayCurve(seed: number) {
  const random = createRandom(seed, 'curve');
  const { formula, shifts, at } = CURVES[seed % CURVES.length];
  const [shape, rows] = [range(3).map(random), 40 + Math.floor(80 * random())];
  const [xUnit, yUnit] = range(2).map(() => 10 ** (8 * random() - 4));
  const isYears = shifts && random() < 0.35;
  const noise = range(rows).map(() => 0.03 * yUnit * randomNormal(random));
  const x = range(rows).map((i) => (i + 1) / rows);
  return {
    formula: `y = ${formula}`,
    x: x.map((value) => (isYears ? 1960 + 60 * value : xUnit * value)),
    y: x.map((value, i) => yUnit * at(value, shape) + noise[i]),
    truthSse: noise.reduce((total, error) => total + error ** 2, 0),
  };
}
