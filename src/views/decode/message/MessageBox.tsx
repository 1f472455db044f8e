import { useCallback, useState, type ReactNode } from 'react';
import { messageOf } from '../../../core/input-error';
import { checkMessageLength } from '../../../core/limits';
import { useSettings } from '../../../state/settings';
import { FilePicker } from '../../../ui/FilePicker';
import { Notice } from '../../../ui/Notice';
import { useFileDrop } from '../../../ui/use-file-drop';
import { script } from '../../../worker/files/script';
import { bytesOf } from '../../../worker/user-file';
import { RestoreButton } from '../../shared/RestoreButton';
import { Encipherer } from './Encipherer';
import { Examples } from './Examples';
import { setMessage } from './message-actions';

export function MessageBox(): ReactNode {
  const text = useSettings((settings) => settings.text);
  const [refusal, setRefusal] = useState('');
  const [isEnciphering, setEnciphering] = useState(false);

  const take = useCallback((message: string): void => {
    try {
      checkMessageLength(message);
      setMessage(message);
      setRefusal('');
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }, []);
  const open = useCallback(
    (file: File): void =>
      void bytesOf(file)
        .then(
          async (bytes) =>
            (await script(import('../../../core/table/cells/decode-text'))).decodeText(bytes).text,
        )
        .then((read) => (read.trim() ? take(read) : setRefusal('The file is empty.')))
        .catch((error: unknown) => setRefusal(messageOf(error))),
    [take],
  );
  const isDropping = useFileDrop(open);

  return (
    <div className="stack message">
      <div className="heading">
        <h2>
          <label htmlFor="message">Message</label>
        </h2>
        <RestoreButton kind="message" />
        {text !== '' && <button onClick={() => setMessage('')}>Clear</button>}
        <FilePicker label="Open file" onFile={open} />
        <button aria-expanded={isEnciphering} onClick={() => setEnciphering(!isEnciphering)}>
          Encipher
        </button>
      </div>
      {isEnciphering && <Encipherer />}
      <textarea
        id="message"
        className="mono"
        placeholder="Paste ciphertext here"
        spellCheck={false}
        autoCapitalize="none"
        autoCorrect="off"
        value={text}
        onChange={(event) => take(event.target.value)}
      />
      {refusal && <Notice tone="error" message={refusal} />}
      <Examples />
      {isDropping && <p className="drop-hint">Drop a text file to solve it</p>}
    </div>
  );
}
