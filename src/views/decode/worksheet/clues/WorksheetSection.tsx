import { useId, type ReactNode } from 'react';
import { maxBy } from '../../../../core/arrays';
import { shownName } from '../../../../core/decode/message/message';
import type { Answer } from '../../../../core/decode/solver/answer';
import { formatPercent } from '../../../../ui/format';
import { Disclosure } from '../../../../ui/controls/Disclosure';
import { useSolver } from '../../../../figures/decode/context';
import { LetterFrequencies } from '../../analysis/LetterFrequencies';
import { Alternatives } from './Alternatives';
import { ClueEditor } from './ClueEditor';
import { Overrides } from './Overrides';

function AnswerFrequencies({ answer }: { answer: Answer }): ReactNode {
  const { message, symbols, language } = answer;
  const commonest = maxBy(symbols, ({ count }) => count);
  return (
    <LetterFrequencies
      name="This answer"
      counts={symbols.map(({ letter, count }) => [letter, count])}
      areLetters
      language={language}
      caption={`The commonest symbol, ${shownName(message, commonest.symbol)}, makes up ${formatPercent(commonest.count / message.symbols.length, 0)} of the text and is read as ${commonest.letter}.`}
    />
  );
}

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
              <AnswerFrequencies answer={answer} />
            </Disclosure>
          )}
        </div>
        {answer && <Alternatives answer={answer} />}
      </div>
    </section>
  );
}
