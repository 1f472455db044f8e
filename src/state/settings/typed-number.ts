const DECIMAL = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const POWER = new RegExp(
  String.raw`^(${DECIMAL})(?:\s*\^\s*(?:(${DECIMAL})|\((${DECIMAL})\)|\{(${DECIMAL})\}))?$`,
  'i',
);
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/g;

function toPower(text: string): number {
  const [, base, ...exponents] = POWER.exec(text.trim()) ?? [];
  const exponent = exponents.find(Boolean);
  if (!exponent) return Number(base);
  const size = Math.abs(Number(base));
  // Engines round powers differently, but all read 1e-5 alike.
  const power =
    size === 10 && Number.isInteger(Number(exponent))
      ? Number(`1e${Number(exponent)}`)
      : size ** Number(exponent);
  return base.startsWith('-') ? -power : power;
}

/**
 * As people type them: "250,000", "0,5", "10^-6", "2×10⁻³", "1/3". NaN unless the whole text is read.
 * A "+" in a link arrives as a space.
 */
export function toNumber(text: string): number {
  const bare = text
    .trim()
    .replace(SUPERSCRIPT, (raised) => `^${raised.normalize('NFKC')}`)
    .replaceAll('−', '-')
    .replaceAll('**', '^')
    .replace(/e (?=\d)/i, 'e+');
  if (/^[1-9]\d{0,2}(?:[, ]\d{3})+$/.test(bare)) return Number(bare.replace(/[, ]/g, ''));
  const [first, ...rest] = bare.split(/([*×·/])/);
  // In "1/1,000" the comma could be either mark.
  if (/[*×·/^]/.test(bare) && /,\d{3}/.test(bare)) return NaN;
  let value = toPower(first.replace(',', '.'));
  for (let i = 0; i < rest.length; i += 2) {
    const factor = toPower(rest[i + 1].replace(',', '.'));
    value = rest[i] === '/' ? value / factor : value * factor;
  }
  return value;
}
