import Papa from 'papaparse';
import { range } from '../../arrays';
import type { Design } from '../terms/design';
import { nameOf, type Term } from '../terms/term';
import { literal } from './python-literal';

/** The rows that are fitted, with a column for the response, each number and each category. Gaps are filled already. */
function tidyColumns({ outcome, response, predictors }: Design): Map<string, (string | number)[]> {
  const columns = new Map<string, (string | number)[]>([[outcome.label, [...response]]]);
  for (const { term, name, values } of predictors) {
    if (term.kind === 'number' || term.kind === 'gap') columns.set(name, [...values]);
    if (term.kind !== 'level') continue;
    const { column, levels: [baseline] = [] } = term.source;
    const cells = columns.get(column) ?? Array.from(values, () => baseline);
    values.forEach((value, row) => value && (cells[row] = term.level));
    columns.set(column, cells);
  }
  return columns;
}

/** Statements that leave the table in `data`. */
export function tableLines(design: Design): string[] {
  const columns = tidyColumns(design);
  const [names, cells] = [[...columns.keys()], [...columns.values()]];
  const rows = range(design.response.length).map((row) => cells.map((column) => column[row]));
  const csv = Papa.unparse([names, ...rows], { newline: '\n' });
  const types = names.map(
    (name, i) => `${literal(name)}: ${typeof cells[i][0] === 'string' ? 'str' : 'float'}`,
  );
  return [
    '# The table as Ridgewalk read it. Dates are days since 1970, and gaps are filled or their rows left out.',
    'TABLE = """\\',
    csv
      .split('\n')
      .map((line) => literal(line).slice(1, -1))
      .join('\n'),
    '"""',
    `TYPES = {${types.join(', ')}}`,
    'data = pd.read_csv(io.StringIO(TABLE), header=0, names=list(TYPES), dtype=TYPES, keep_default_na=False, float_precision="round_trip")',
  ];
}

export const SPLINE = `def spline(x, knots, index, line):
    """One term of a natural cubic spline, less a straight line, and level beyond the knots."""
    x = x.clip(knots[0], knots[-1])
    cube = lambda knot: (x - knot).clip(lower=0) ** 3 / (knots[-1] - knot)
    return (cube(knots[index]) - cube(knots[-2])) / (knots[-1] - knots[0]) - line[0] - line[1] * (x - knots[0])
`;

function expressionOf(term: Term): string {
  switch (term.kind) {
    case 'number':
    case 'gap':
      return `data[${literal(nameOf(term))}]`;
    case 'level':
      return `(data[${literal(term.source.column)}] == ${literal(term.level)}).astype(float)`;
    case 'spline': {
      const { source, knots, index, line } = term;
      return `spline(${expressionOf({ kind: 'number', source })}, ${literal(knots)}, ${index}, ${literal(line)})`;
    }
    case 'product':
      return term.factors
        .map(
          ({ term: factor, center, range: [low, high] }) =>
            `(${expressionOf(factor)}.clip(${low}, ${high}) - ${center})`,
        )
        .join(' * ');
  }
}

/** Statements that leave the response in `y`, and the terms in `X`. */
export function termLines({ outcome, predictors, terms }: Design): string[] {
  const expressions = predictors.flatMap(({ term, degree }) =>
    range(degree).map((k) => expressionOf(term) + (k > 0 ? ` ** ${k + 1}` : '')),
  );
  return [
    `y = data[${literal(outcome.label)}]`,
    'X = pd.DataFrame({',
    ...expressions.map((expression, i) => `    ${literal(terms[i])}: ${expression},`),
    '})',
  ];
}
