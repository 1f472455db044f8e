import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { useSettings } from '../../../figures/shared/settings-context';
import { useDecodeStore, useSolver } from '../../../figures/decode/context';

export function ClueField(): ReactNode {
  const { tryClues } = useDecodeStore().worksheet;
  const id = useId();
  const clues = useSettings((settings) => settings.clue);
  const takesPins = useSolver(({ answer }) => !answer?.cipher || answer.symbols.length > 0);
  const [typed, setTyped] = useState('');

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    // Several pins at once, as "Copy key" writes them.
    const parts = typed.trim().split(/[\s,]+/);
    const added = parts.every((part) => /.=./.test(part)) ? parts : [typed.trim()];
    if (typed.trim() && tryClues([...clues, ...added])) setTyped('');
  }
  return (
    <form className="field" onSubmit={add}>
      <label htmlFor={id}>Clue</label>
      <input
        id={id}
        type="text"
        placeholder={takesPins ? 'X=e, or a word' : 'A word of it'}
        autoComplete="off"
        autoCapitalize="none"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <button>Add</button>
    </form>
  );
}
