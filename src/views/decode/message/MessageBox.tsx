import { lazy, Suspense, useCallback, useId, useState, type ReactNode } from 'react';
import { messageOf } from '../../../core/input-error';
import { checkMessageLength } from '../../../core/limits';
import { script } from '../../../core/script';
import { editMessage, replaceMessage } from '../../../state/decode/message';
import { Checkbox } from '../../../ui/controls/Checkbox';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { FilePicker } from '../../../ui/controls/FilePicker';
import { Notice } from '../../../ui/feedback/Notice';
import { useFileDrop } from '../../../ui/controls/use-file-drop';
import { useTextEdits } from '../../../ui/controls/use-text-edits';
import { useDecodeStore } from '../../../figures/decode/context';
import { RestoreButton } from '../../../figures/shared/RestoreButton';
import { useSettings, useSettingsStore } from '../../../figures/shared/settings-context';
import { PuzzleHeading } from '../setter/PuzzleHeading';
import { PuzzleSheet } from '../setter/PuzzleSheet';
import { Examples } from './Examples';

const Encipherer = lazy(() => script(import('../setter/Encipherer')));

export function MessageBox(): ReactNode {
  const store = useSettingsStore();
  const id = useId();
  const text = useSettings((settings) => settings.text);
  const isCovered = useSettings((settings) => settings.covered);
  const [refusal, setRefusal] = useState('');
  const [isEnciphering, setEnciphering] = useState(false);

  const edits = useTextEdits((edited, selected) => {
    try {
      checkMessageLength(edited);
      editMessage(store, edited, selected);
      setRefusal('');
    } catch (error) {
      setRefusal(messageOf(error));
    }
  });
  const { openMessage } = useDecodeStore();
  const open = useCallback((file: File): void => openMessage(file, setRefusal), [openMessage]);
  const isDropping = useFileDrop(open);

  return (
    <div className="stack message">
      <div className="heading">
        <h2>
          <label htmlFor={id}>Message</label>
        </h2>
        <Checkbox checked={isCovered} onChange={(covered) => store.change({ covered })}>
          <span>
            <span className="roomy">Solve </span>by hand
          </span>
        </Checkbox>
        {text !== '' && <button onClick={() => replaceMessage(store, '')}>Clear</button>}
        <FilePicker label="Open file" onFile={open} />
        <button aria-expanded={isEnciphering} onClick={() => setEnciphering(!isEnciphering)}>
          Encipher
        </button>
      </div>
      <Suspense>{isEnciphering ? <Encipherer /> : <PuzzleHeading />}</Suspense>
      <PuzzleSheet />
      <textarea
        id={id}
        className="mono"
        placeholder="Paste ciphertext here"
        spellCheck={false}
        autoCapitalize="none"
        autoCorrect="off"
        value={text}
        {...edits}
      />
      {refusal && <Notice tone="error" message={refusal} />}
      <div className="other-messages">
        <Disclosure summary="Try an example">
          <Examples />
        </Disclosure>
        <RestoreButton kind="message" />
      </div>
      {isDropping && <p className="drop-hint">Drop a text file to solve it</p>}
    </div>
  );
}
