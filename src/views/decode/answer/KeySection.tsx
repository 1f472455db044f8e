import type { ReactNode } from 'react';
import { Disclosure } from '../../../ui/Disclosure';
import { Alternatives } from './Alternatives';
import { KeyBoard } from './KeyBoard';
import { LetterFrequencies } from './LetterFrequencies';
import { Overrides } from './Overrides';
import { useSolver } from './solver-store';

export function KeySection(): ReactNode {
  const answer = useSolver((solver) => solver.answer);
  return (
    <section className="section" aria-labelledby="key">
      <div className="intro">
        <h2 id="key">The answer’s key</h2>
        <p>Choose a letter to pin or change it.</p>
      </div>
      {answer && <KeyBoard answer={answer} />}
      <div className="columns">
        <div className="stack">
          <Overrides />
          {answer && (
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
