/** The older way, which copies the selection, and needs only a recent click. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const box = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  Object.assign(box.style, { position: 'fixed', top: '0', opacity: '0' });
  document.body.append(box);
  box.focus({ preventScroll: true });
  box.setSelectionRange(0, text.length);
  const isCopied = document.execCommand('copy');
  box.remove();
  focused?.focus({ preventScroll: true });
  return isCopied;
}

/** Tells whether the text reached the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The Clipboard API is absent on plain http, and refused in a cross-origin frame.
    return copyBySelection(text);
  }
}
