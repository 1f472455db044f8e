import { useId, type ReactNode } from 'react';
import { Disclosure } from '../../../../ui/controls/Disclosure';
import { useSolver } from '../../../../figures/decode/context';
import { Alternatives } from './Alternatives';
import { ClueEditor } from './ClueEditor';
import { LetterFrequencies } from './LetterFrequencies';
import { Overrides } from './Overrides';

export function WorksheetSection(): ReactNode {
  const heading = useId();
  const answer = useSolver((solver) => solver.answer);
  // A worksheet needs a key under which each symbol always stands for one letter.
  const hasNoSheet = answer?.symbols.length === 0;
  return (
    <section className="section" aria-labelledby={heading}>
      <div className="intro">
        <h2 id={heading}>{hasNoSheet ? 'How the paste is read' : 'Worksheet'}</h2>
        <p>
          {hasNoSheet
            ? 'Overrule anything that was detected wrongly.'
            : 'Choose a letter to see where it occurs, and type to pin it.'}
        </p>
      </div>
      {answer && !hasNoSheet && <ClueEditor answer={answer} />}
      <div className="columns">
        <div className="stack">
          <Overrides />
          {answer && !hasNoSheet && (
            <Disclosure summary="Letter frequencies">
              <LetterFrequencies answer={answer} />
            </Disclosure>
          )}
        </div>
        {answer && <Alternatives answer={answer} />}
      </div>
    </section>
  );
}
