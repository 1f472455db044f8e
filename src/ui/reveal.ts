/** A `ref` for what appears in answer to a tap, and on a phone might do so out of sight. */
export const reveal = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'nearest' });
