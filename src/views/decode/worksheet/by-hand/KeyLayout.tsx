import { chunk } from 'es-toolkit';
import type { ReactNode } from 'react';
import { formOf, type KeyAttempt } from '../../../../core/decode/worksheet/key-attempt';
import type { KeyReading } from '../../../../core/decode/worksheet/key-reading';
import { exchange, restOf } from '../../../../core/decode/worksheet/sheet';
import { useDecodeStore, useWorksheet } from '../../../../figures/decode/context';
import type { EditableSheet } from '../../../../state/decode/worksheet/sheets';
import { Notice } from '../../../../ui/feedback/Notice';
import { Editor } from '../editor/Editor';

function ArrangeButtons({ sheet }: { sheet: EditableSheet }): ReactNode {
  const { write, select } = useDecodeStore().worksheet;
  const selected = useWorksheet((worksheet) => worksheet.selected);
  const free = [...sheet.cells.keys()].filter((cell) => !sheet.given.has(cell));
  const at = free.indexOf(selected ?? '');
  const rest = restOf(sheet);
  const mover = (label: string, other: string | undefined): ReactNode => (
    <button
      disabled={at < 0 || !other}
      onClick={() => other && (write(sheet, exchange(sheet, free[at], other)), select(other))}
    >
      {label}
    </button>
  );
  return (
    <div className="row">
      {mover('Move left', free[at - 1])}
      {mover('Move right', free[at + 1])}
      <button disabled={rest.size === 0} onClick={() => write(sheet, rest)}>
        Fill the rest
      </button>
    </div>
  );
}

interface Props {
  sheet: EditableSheet;
  attempt: KeyAttempt;
  reading: KeyReading;
  codes: string[];
}

/** The key, and the message as far as the key deciphers it. */
export function KeyLayout({ sheet, attempt, reading, codes }: Props): ReactNode {
  const { grid, captions } = formOf(attempt.cipher);
  const { columns } = grid(attempt.size);
  const boxes = [...sheet.cells.keys()].map((cell, id) => ({ cell, id, caption: captions?.[id] }));
  return (
    <div className="stack" data-testid="worksheet">
      <div className="key-layout">
        <Editor
          sheet={sheet}
          words={chunk(boxes, columns)}
          layout="key"
          label="Your key"
          inputMode={/\d/.test(sheet.values[0]) ? 'numeric' : undefined}
        />
        {sheet.isOneToOne && <ArrangeButtons sheet={sheet} />}
      </div>
      {codes.length > 0 && (
        <p className="aside">Already undone for you: {codes.join(', then ')}.</p>
      )}
      {reading.refusal ? (
        <Notice tone="info" message={reading.refusal} />
      ) : (
        <div className="mono key-reading" data-testid="key-reading">
          {reading.words.map(({ plain, cipher }, at) => (
            <div key={at}>
              <b>{plain}</b>
              <span aria-hidden>{cipher}</span>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
