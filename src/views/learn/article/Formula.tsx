import type { ReactNode } from 'react';

/** `mathml` is an imported `.tex` file of our own, and never a user's text. */
export const Formula = ({ mathml }: { mathml: string }): ReactNode => (
  // oxlint-disable-next-line react/no-danger -- see above
  <div className="formula" dangerouslySetInnerHTML={{ __html: mathml }} />
);
