/** A column, as it enters the model, or a spline of it. */
export interface Factor {
  column: string;
  isCurved?: boolean;
}

/** What is added to straight lines, and named and removed as one: a curved factor, or the product of two factors. */
export type Addition = readonly Factor[];

export const additionName = (addition: Addition): string =>
  addition.map(({ column, isCurved }) => (isCurved ? `curve in ${column}` : column)).join(' × ');

/** The same for a × b as for b × a. */
export const additionKey = (addition: Addition): string =>
  JSON.stringify(addition.map(({ column, isCurved }) => `${Number(!!isCurved)}${column}`).sort());
