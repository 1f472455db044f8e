import type { ReactNode } from 'react';

interface Props {
  label: string;
  /** A heading that starts with "#" is over numbers, and is set flush right like them. */
  headings: string[];
  children: ReactNode;
}

/** Scrolls by itself, so that the page never does so sideways. */
export function ScrollingTable({ label, headings, children }: Props): ReactNode {
  return (
    <div className="scroller" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={i} scope="col" className={heading.startsWith('#') ? 'number' : undefined}>
                {heading.replace(/^#/, '')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
