/** In x, with each parameter in braces. The search knows none of them: they only save typing. */
export const COMMON_CURVES = {
  'Straight line': '{a} + {b}*x',
  'Exponential decay': '{a}*exp(-{k}*x) + {c}',
  'Two decays': '{a}*exp(-{k}*x) + {b}*exp(-{m}*x)',
  'Power law': '{a}*x^{b}',
  Saturation: '{top}*x/({half} + x)',
  'Dose-response': '{low} + ({high} - {low})/(1 + ({mid}/x)^{slope})',
  'Logistic growth': '{limit}/(1 + exp(-{rate}*(x - {mid})))',
  Peak: '{height}*exp(-(x - {centre})^2/(2*{width}^2)) + {base}',
  Wave: '{a}*sin(2*pi*x/{period} + {phase}) + {c}',
  'Damped wave': '{a}*exp(-{k}*x)*cos({w}*x + {phase})',
};

export type CommonCurve = keyof typeof COMMON_CURVES;

/** A name that could be taken for arithmetic or a number goes in backticks. */
const written = (name: string): string => (/^\p{L}[\p{L}\d_]*$/u.test(name) ? name : `\`${name}\``);

/** A parameter gets a number after it if a column has its name, with or without a unit. */
export function commonCurve(curve: CommonCurve, y: string, x: string, columns: string[]): string {
  const taken = new Set(columns.map((name) => name.toLowerCase().replace(/\s*[([].*/, '')));
  const unused = (name: string): string => (taken.has(name) ? unused(`${name}1`) : name);
  const right = COMMON_CURVES[curve].replace(/\{(\w+)\}|\bx\b/g, (_, name?: string) =>
    name ? unused(name) : written(x),
  );
  return `${written(y)} = ${right}`;
}
