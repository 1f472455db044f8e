type Value = string | number | Value[];

const escaped = (character: string): string =>
  `\\U${character.codePointAt(0)?.toString(16).padStart(8, '0')}`;

/** The only way in which a user's text enters a script. Characters that cannot be seen are spelled out. */
export function literal(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return JSON.stringify(value).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escaped);
}
