import type { ComponentProps, ReactNode } from 'react';
import { DecodeProvider } from '../../../../figures/decode/context';
import { createDecodeStore } from '../../../../state/decode';
import { CHAPTER_MESSAGE } from '../../../../state/messages';
import type { Inputs } from '../../../../state/settings/inputs';
import { LiveFigure } from '../../article/LiveFigure';
import './decode-figure.css';

/** The book's message under the book's score. Its chains need not wait for the solver. */
export const BOOK_RACE: Partial<Inputs> = {
  text: CHAPTER_MESSAGE.text,
  score: 'chapter',
  'race-as-pasted': true,
};

type Props = Pick<ComponentProps<typeof LiveFigure>, 'initial' | 'height' | 'caption'> & {
  children: ReactNode;
};

/** A live figure that is drawn from a message and its chains. */
export const DecodeFigure = ({ children, ...frame }: Props): ReactNode => (
  <LiveFigure {...frame} create={createDecodeStore} tool="decode">
    {(store) => (
      <DecodeProvider store={store}>
        <div className="decode-figure">{children}</div>
      </DecodeProvider>
    )}
  </LiveFigure>
);
