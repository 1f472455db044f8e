import type { ReactNode } from 'react';
import { RULES } from '../../../../core/decode/sampler/rules';
import { ScrollingTable } from '../../../../ui/ScrollingTable';
import { useRace } from '../../context';

export function ChainKeys(): ReactNode {
  const race = useRace((state) => state.race);
  if (!race) return null;
  return (
    <ScrollingTable
      label="Each chain’s key"
      headings={['Rule', ...(race.chains[0].shown.diagram.labels ?? [])]}
    >
      {race.chains.map(({ rule, shown }) => (
        <tr key={rule}>
          <th scope="row">{RULES[rule].name}</th>
          {shown.diagram.rows.flat().map((cell, i) => (
            <td key={i} className="mono">
              {cell}
            </td>
          ))}
        </tr>
      ))}
    </ScrollingTable>
  );
}
