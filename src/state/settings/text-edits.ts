import type { Inputs } from './inputs';

type TextName = 'text' | 'plain' | 'formula';

export interface Edit {
  /** The inputs as they were with the whole text, if this edit is the one that erases it. */
  erased: Inputs | null;
  /** The edit writes where a text has been erased, so it starts another. */
  isNewText: boolean;
}

/** Deletions, one after another, with nothing typed between them. */
interface Deletions {
  name: TextName;
  /** The texts before the first of them. */
  whole: Partial<Inputs>;
  left: string;
  isErased: boolean;
}

/** A text is erased once deletions have left no more of it than this. */
const REMNANT_SHARE = 1 / 3;

/** How many characters at the two ends of `before` an edit has left in place. */
function keptAtEnds(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < most && before[kept] === after[kept]) kept++;
  for (let i = 1; kept < most && before[before.length - i] === after[after.length - i]; i++) kept++;
  return kept;
}

/**
 * Follows the edits in a text box, to tell mending a text from erasing it. Holding Backspace down
 * and pasting over a selection both erase, however like the old text the new one is.
 */
export class EditTracker {
  private deletions: Deletions | undefined;
  /** The inputs from before a message was last erased, until that message is back. */
  lastErased: Inputs | undefined;

  constructor(private readonly inputs: () => Inputs) {}

  /** Call before the change is made. `selected` counts the characters that the edit overwrote. */
  note(name: TextName, after: string, selected: number): Edit {
    const inputs = this.inputs();
    const { text, plain, formula, [name]: before } = inputs;
    const running = this.current();
    const { whole, isErased: wasErased } =
      running?.name === name
        ? running
        : { whole: name === 'formula' ? { formula } : { text, plain }, isErased: false };
    const wholeInputs = { ...inputs, ...whole };
    const kept = Math.min(before.length - selected, keptAtEnds(before, after));
    const isErased = kept <= REMNANT_SHARE * wholeInputs[name].length;
    const writes = after.length > kept;
    this.deletions = writes ? undefined : { name, whole, left: after, isErased };
    const erased = isErased && !wasErased ? wholeInputs : null;
    if (name === 'text' && after === this.lastErased?.text) this.lastErased = undefined;
    // A stray keystroke that is erased in its turn must not take the message's place.
    else if (name === 'text' && erased && erased.text.length > 1) this.lastErased = erased;
    return {
      erased,
      // To cut a text and paste it back changes nothing.
      isNewText: isErased && writes && after !== wholeInputs[name],
    };
  }

  /** The inputs, with an erased text in place of what is left of it. */
  lastWhole(): Inputs {
    const deletions = this.current();
    return { ...this.inputs(), ...(deletions?.isErased && deletions.whole) };
  }

  /** For when the texts are set by something other than an edit. */
  reset(): void {
    this.deletions = undefined;
    this.lastErased = undefined;
  }

  private current(): Deletions | undefined {
    const { deletions } = this;
    return deletions && this.inputs()[deletions.name] === deletions.left ? deletions : undefined;
  }
}
