import type { ReactNode } from 'react';
import { create } from 'zustand';
import { DECIMAL_MARKS } from '../../../../core/table/columns/number';
import { change, userFile, useSettings } from '../../../../state/settings';
import { FilePicker } from '../../../../ui/FilePicker';
import { countOf } from '../../../../ui/format';
import { Notice } from '../../../../ui/Notice';
import { JobRunner } from '../../../../worker/job-runner';
import type { UserFile } from '../../../../worker/user-file';
import { RestoreButton } from '../../../shared/RestoreButton';

interface Report {
  tone: 'info' | 'error';
  message: string;
  /** A file whose numbers could be read in two ways. */
  ambiguous?: UserFile;
}

const useReport = create<Report | null>(() => null);
const report = (next: Report | null): void => useReport.setState(next, true);
const runner = new JobRunner();

/** The lexicon in use stays until the new one has been read whole. */
function load(file: UserFile): void {
  report({ tone: 'info', message: `Reading ${file.name}…` });
  runner.start('lexicon', file, {
    onBatch(read) {
      if (!read) return;
      const skipped =
        read.skipped > 0
          ? `; ${countOf(read.skipped, 'row')} had no weight, or a word not in a–z`
          : '';
      report({ tone: 'info', message: `Read ${countOf(read.words, 'word')}${skipped}.` });
      change({ score: 'chapter' }, { lexiconFile: file });
    },
    onDone: () => runner.close(),
    onFailure: ({ message, kind }) =>
      report({
        tone: 'error',
        message: `${file.name} was not loaded. ${message}`,
        ambiguous: kind === 'decimal' ? file : undefined,
      }),
  });
}

function restoreShipped(): void {
  runner.close();
  report(null);
  change({}, { lexiconFile: null });
}

export function LexiconPicker(): ReactNode {
  const file = useSettings((settings) => settings.lexiconFile);
  const { tone, message, ambiguous } = useReport() ?? {};
  return (
    <>
      <div className="row">
        <FilePicker
          label="Load a lexicon"
          onFile={(picked) => load(userFile(picked.name, picked))}
        />
        {file && <button onClick={restoreShipped}>Use the built-in one</button>}
        <RestoreButton kind="lexicon" />
        <span className="aside">
          {file
            ? `The book’s score uses ${file.name}.`
            : 'A CSV of word,probability or word,count for the book’s score to use.'}
        </span>
      </div>
      {tone && message && (
        <Notice tone={tone} message={message}>
          {ambiguous &&
            DECIMAL_MARKS.map((decimal) => (
              <button
                key={decimal}
                onClick={() => load(userFile(ambiguous.name, ambiguous.blob, { decimal }))}
              >
                Decimal {decimal}
              </button>
            ))}
        </Notice>
      )}
    </>
  );
}
