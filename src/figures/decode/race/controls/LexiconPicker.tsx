import type { ReactNode } from 'react';
import { DECIMAL_MARKS } from '../../../../core/model/table/columns/number';
import type { LexiconState } from '../../../../state/decode/lexicon';
import { FilePicker } from '../../../../ui/controls/FilePicker';
import { countOf } from '../../../../ui/format';
import { Notice } from '../../../../ui/feedback/Notice';
import { userFile } from '../../../../worker/user-file';
import { RestoreButton } from '../../../shared/RestoreButton';
import { useSettings } from '../../../shared/settings-context';
import { useDecodeStore, useLexicon } from '../../context';

function reportOf({ name, read, failure }: LexiconState): string {
  if (failure) return `${name} was not loaded. ${failure.message}`;
  if (!read) return `Reading ${name}…`;
  const skipped =
    read.skipped > 0 ? `; ${countOf(read.skipped, 'row')} had no weight, or a word not in a–z` : '';
  return `Read ${countOf(read.words, 'word')}${skipped}.`;
}

export function LexiconPicker(): ReactNode {
  const { lexicon } = useDecodeStore();
  const file = useSettings((settings) => settings.lexiconFile);
  const opened = useLexicon();
  const ambiguous = opened.failure?.kind === 'decimal' && opened.file;
  return (
    <>
      <div className="row">
        <FilePicker label="Load a lexicon" onFile={lexicon.open} />
        {file && <button onClick={lexicon.restoreShipped}>Use the built-in one</button>}
        <RestoreButton kind="lexicon" />
        <span className="aside">
          {file
            ? `The book’s score uses ${file.name}.`
            : 'A CSV of word,probability or word,count for the book’s score to use.'}
        </span>
      </div>
      {opened.name !== undefined && (
        <Notice tone={opened.failure ? 'error' : 'info'} message={reportOf(opened)}>
          {ambiguous &&
            DECIMAL_MARKS.map((decimal) => (
              <button
                key={decimal}
                onClick={() => lexicon.load(userFile(ambiguous.name, ambiguous.blob, { decimal }))}
              >
                Decimal {decimal}
              </button>
            ))}
        </Notice>
      )}
    </>
  );
}
