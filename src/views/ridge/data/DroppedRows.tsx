import { memo, type ReactNode } from 'react';
import { countEach, maxBy } from '../../../core/arrays';
import type { Fit } from '../../../core/model/validation/fit';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { countOf, formatNumber } from '../../../ui/format';
import { ScrollingTable } from '../../../ui/ScrollingTable';

function mainReason({ first }: Fit['dropped']): string {
  const [reason, count] = maxBy(
    [...countEach(first.map((row) => row.reason))],
    ([, times]) => times,
  );
  return count > first.length / 2 ? ` (${count < first.length ? 'mostly, ' : ''}${reason})` : '';
}

export const DroppedRows = memo(function DroppedRows({
  fit: { dropped, rows },
}: {
  fit: Fit;
}): ReactNode {
  if (dropped.count === 0) return null;
  return (
    <Disclosure
      summary={`${countOf(dropped.count, 'row')} left out, and ${formatNumber(rows)} used${mainReason(dropped)}`}
    >
      <ScrollingTable label="Rows left out" headings={['Line', 'Why']}>
        {dropped.first.map(({ line, reason }) => (
          <tr key={line}>
            <td>{line}</td>
            <td>{reason}</td>
          </tr>
        ))}
      </ScrollingTable>
      {dropped.count > dropped.first.length && (
        <p className="aside">Only the first {formatNumber(dropped.first.length)} are listed.</p>
      )}
    </Disclosure>
  );
});
