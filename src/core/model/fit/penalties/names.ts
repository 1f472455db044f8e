export const PENALTIES = ['ridge', 'lasso'] as const;
export type Penalty = (typeof PENALTIES)[number];
