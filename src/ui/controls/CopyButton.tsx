import { useEffect, useState, type ReactNode } from 'react';
import { copyText } from './copy-text';

const FEEDBACK_MS = 1_600;

function openSelected(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
  dialog?.querySelector('textarea')?.select();
}

export function CopyButton({
  label,
  text,
  disabled,
}: {
  disabled?: boolean;
  label: string;
  text(): string | Promise<string>;
}): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const [refusedText, setRefusedText] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), FEEDBACK_MS);
    return (): void => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    const made = text();
    // Awaiting a ready text would cost the click's permission in some browsers.
    const wanted = typeof made === 'string' ? made : await made;
    if (await copyText(wanted)) setCopied(true);
    else setRefusedText(wanted);
  }
  return (
    <div className="copy">
      <button disabled={disabled} onClick={copy}>
        {label}
      </button>
      <span role="status">{isCopied && 'Copied'}</span>
      {refusedText !== undefined && (
        <dialog ref={openSelected} aria-label={label} onClose={() => setRefusedText(undefined)}>
          <form method="dialog">
            <label>
              The browser refused to copy. The text is selected, so that you can copy it yourself.
              <textarea readOnly rows={4} value={refusedText} />
            </label>
            <button>Close</button>
          </form>
        </dialog>
      )}
    </div>
  );
}
