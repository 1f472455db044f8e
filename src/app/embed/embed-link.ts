import type { View } from '../link';

/** The views that have a main figure. */
const TOOLS = ['decode', 'ridge', 'optimizers'] as const;
export type Tool = (typeof TOOLS)[number];

export const isTool = (view: View): view is Tool => TOOLS.includes(view as Tool);

export const asksForEmbed = (hash: string): boolean =>
  new URLSearchParams(/\?.*/s.exec(hash)?.[0]).get('embed') === '1';

/** `link` has settings already, as every link that the app writes does. */
export function embedCode(link: string, title: string): string {
  const source = `${link}&embed=1`.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${source}" title="${title}" width="760" height="480" style="border: 0; max-width: 100%" allow="fullscreen" loading="lazy"></iframe>`;
}
