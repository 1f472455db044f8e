import { useEffect, useState, type ClipboardEvent, type DragEvent, type ReactNode } from 'react';
import type { Answers } from '../../core/model/prediction/read';
import type { PredictResult } from '../../state/ridge/predictor';
import type { Predictable } from '../../worker/jobs/predict';
import { FilePicker } from '../../ui/controls/FilePicker';
import { countOf } from '../../ui/format';
import { Notice } from '../../ui/feedback/Notice';
import { fileNameFor, saveFile } from '../../ui/save-file';
import { Select } from '../../ui/controls/Select';
import { useRidgeStore, useTable } from '../shared/ridge-context';
import { ANSWERS } from '../shared/answers';

interface Attempt {
  file: File;
  answers: Answers;
  basis: string;
  /** Absent while the work goes on. */
  result?: PredictResult;
}

const DOUBTS = ['decimal', 'dates'] as const;
const pastedRows = (text: string): File => new File([text], 'Pasted rows');

/** What came of a table, with the questions that it raises. Each answer predicts it again. */
function Report({
  attempt: { file, basis, result },
  onAnswer,
}: {
  attempt: Attempt;
  onAnswer(answer: Answers): void;
}): ReactNode {
  if (!result) return <Notice tone="info" message={`Predicting ${file.name}…`} />;
  const { sheets = [], sheet = '', predicted, failure } = result;
  const asked = DOUBTS.find((doubt) => doubt === failure?.kind);
  const choices = (
    <>
      {DOUBTS.filter((doubt) => doubt === asked || predicted?.answers[doubt]).flatMap((doubt) =>
        ANSWERS[doubt].map(([label, answer]) => (
          <button
            key={label}
            disabled={predicted?.answers[doubt] === answer[doubt]}
            onClick={() => onAnswer(answer)}
          >
            {label}
          </button>
        )),
      )}
      {sheets.length > 1 && (
        <Select
          label="Sheet to predict"
          value={sheet}
          options={sheets.map((name) => [name, name])}
          onChange={(name) => onAnswer({ sheet: name })}
        />
      )}
    </>
  );
  if (!predicted) {
    const message = asked
      ? `${failure?.message} Which does this file use?`
      : `${file.name} was not predicted. ${failure?.message}`;
    return (
      <Notice tone={asked ? 'warning' : 'error'} message={message}>
        {choices}
      </Notice>
    );
  }
  const { rows, remarks } = predicted;
  const saved = `Saved ${countOf(rows, 'row')}, predicted ${basis}.`;
  return (
    <Notice tone={remarks.length > 0 ? 'warning' : 'info'} message={[saved, ...remarks].join(' ')}>
      {choices}
    </Notice>
  );
}

/** Saves a second table, opened or pasted, with its predictions. */
export function PredictTable({
  fitted,
  basis,
}: {
  fitted(): Predictable;
  /** Completes "predicted …", as in "at λ = 1". */
  basis: string;
}): ReactNode {
  const format = useTable((state) => state.table?.summary.format) ?? {};
  const { predictor } = useRidgeStore();
  const [attempt, setAttempt] = useState<Attempt>();
  const [isPasting, setPasting] = useState(false);
  const [text, setText] = useState('');
  useEffect(() => predictor.cancel, [predictor]);

  async function predict(file: File, answers: Answers = {}): Promise<void> {
    setAttempt({ file, answers, basis });
    const result = await predictor.predict(file, { fitted: fitted(), format, answers });
    const name = fileNameFor(`${file.name.replace(/\.\w+$/, '')} predicted`, 'csv');
    if (result.predicted) saveFile(name, result.predicted.csv);
    setAttempt({ file, answers, basis, result });
  }

  /** Anywhere else on the page, a paste replaces the table that is fitted. */
  function takePaste(event: ClipboardEvent): void {
    event.stopPropagation();
    const pasted = event.clipboardData.getData('text');
    if (text !== '' || !pasted.trim().includes('\n')) return;
    event.preventDefault();
    void predict(pastedRows(pasted));
  }

  /** The same holds for a dropped file. */
  function takeDrop(event: DragEvent): void {
    const [file] = event.dataTransfer.files;
    if (file) void predict(file);
  }

  return (
    <div className="stack" onPaste={takePaste} onDrop={takeDrop} data-drop-zone>
      <div className="row">
        <FilePicker label="Predict a table" onFile={predict} />
        <button aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
          Paste rows
        </button>
      </div>
      {isPasting && (
        <div className="row paste">
          <textarea
            className="mono"
            aria-label="Rows to predict"
            placeholder="Paste cells with their header, or type rows of CSV"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <button disabled={text.trim() === ''} onClick={() => predict(pastedRows(text))}>
            Predict these
          </button>
        </div>
      )}
      {attempt && (
        <Report
          attempt={attempt}
          onAnswer={(answer) => predict(attempt.file, { ...attempt.answers, ...answer })}
        />
      )}
    </div>
  );
}
