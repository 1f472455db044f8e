export const REASONS = {
  converged: 'Converged',
  'out-of-budget': 'Out of budget',
  diverged: 'Diverged',
  'line-search-failed': 'Line search failed',
  'not-a-number': 'Not a number',
  // In the rest the method's own test passed, but the point is no minimum.
  stalled: 'Stalled',
  saddle: 'On a saddle',
  flat: 'On flat ground',
  'no-minimum': 'No minimum ahead',
  edge: 'At domain’s edge',
};

export type Reason = keyof typeof REASONS;
