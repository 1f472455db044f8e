import type { Delimiter } from './delimiters';

const RULE = /^(?=.*\|)[ \t]*[|+]?(?:[ \t]*:?-+:?[ \t]*[|+])+(?:[ \t]*:?-+:?)?[ \t]*$/m;
const OPENING_CHARACTERS = 2 ** 14;

function plainRow(line: string): string {
  const cells = line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/);
  const bare = cells.map((cell) =>
    cell
      .trim()
      .replaceAll('\\|', '|')
      .replace(/^(\*\*|__|[*_`])(.+)\1$/, '$2'),
  );
  return bare
    .map((cell) => (/["|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join('|');
}

/** The first Markdown table of a text, if it has one, with every other line left blank. */
export function fromMarkdown(text: string): { body: string; delimiter: Delimiter } | undefined {
  const rule = RULE.exec(text.slice(0, OPENING_CHARACTERS));
  if (!rule) return undefined;
  const lines = text.split('\n');
  const ruleAt = text.slice(0, rule.index).split('\n').length - 1;
  if (!lines[ruleAt - 1]?.includes('|')) return undefined;
  const end = lines.findIndex((line, i) => i > ruleAt && line.trim() !== '' && !line.includes('|'));
  const rows = lines
    .slice(0, end < 0 ? undefined : end)
    .map((line, i) => (i < ruleAt - 1 || RULE.test(line) ? '' : plainRow(line)));
  return { body: rows.join('\n'), delimiter: 'bar' };
}
