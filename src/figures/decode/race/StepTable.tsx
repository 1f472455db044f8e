import { Fragment, memo, type ReactNode } from 'react';
import { RULES } from '../../../core/decode/sampler/rules';
import { briefly } from '../../../state/decode/race/race-so-far';
import { formatFixed, formatNumber } from '../../../ui/format';
import { ScrollingTable } from '../../../ui/ScrollingTable';
import type { Reading } from '../../../worker/jobs/race';
import { useRace } from '../context';

const BRIEF = 60;

const Cells = memo(function Cells({ text, score }: { text: string; score: number }): ReactNode {
  return (
    <>
      <td className="mono">{briefly(text, BRIEF)}</td>
      <td className="number">{formatFixed(score, 2)}</td>
    </>
  );
});

export function StepTable(): ReactNode {
  const race = useRace((state) => state.race);
  if (!race) return null;
  const { chains } = race;
  const [{ table }] = chains;
  const cells = ({ text, score }: Reading): ReactNode => <Cells text={text} score={score} />;
  return (
    <>
      <ScrollingTable
        label="Every 10,000th step"
        headings={['#Step', ...chains.flatMap(({ rule }) => [RULES[rule].name, '#Score'])]}
      >
        {table.map(({ step }, row) => (
          <tr key={step}>
            <td className="number">{formatNumber(step)}</td>
            {chains.map((chain) => (
              <Fragment key={chain.rule}>{cells(chain.table[row])}</Fragment>
            ))}
          </tr>
        ))}
      </ScrollingTable>
      {table[1]?.step > 10_000 && (
        <p className="aside">Past a million steps, only the latest hundred rows are kept.</p>
      )}
    </>
  );
}
