/** "aligned" splits at two or more spaces, so that a cell can hold single ones. */
export const DELIMITERS = ['tab', 'semicolon', 'bar', 'comma', 'space', 'aligned'] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export const DELIMITER_CHARACTERS: Record<Delimiter, string> = {
  tab: '\t',
  semicolon: ';',
  bar: '|',
  comma: ',',
  space: '\t',
  aligned: '\t',
};

export const splitsAtSpaces = (delimiter: Delimiter): boolean =>
  delimiter === 'space' || delimiter === 'aligned';
