import type { ReactNode } from 'react';
import { LETTERS } from '../../../../core/language/alphabet';
import { shownName, symbolsIn } from '../../../../core/message/message';
import { RULES } from '../../../../core/sampler/rules';
import { ScrollingTable } from '../../../../ui/ScrollingTable';
import { useRace } from '../../context';

export function ChainKeys(): ReactNode {
  const race = useRace((state) => state.race);
  if (!race) return null;
  const symbols = symbolsIn(race.message.symbols).toSorted((a, b) => a - b);
  return (
    <ScrollingTable
      label="Each chain’s key"
      headings={['Rule', ...symbols.map((symbol) => shownName(race.message, symbol))]}
    >
      {race.chains.map(({ rule, shown }) => (
        <tr key={rule}>
          <th scope="row">{RULES[rule].name}</th>
          {symbols.map((symbol) => (
            <td key={symbol} className="mono">
              {LETTERS[shown.key[symbol]]}
            </td>
          ))}
        </tr>
      ))}
    </ScrollingTable>
  );
}
