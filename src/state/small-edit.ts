const KEPT_SHARE = 0.7;

/** Whether `after` is `before` mended or extended, rather than another text. */
export function isSmallEdit(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < most && before[kept] === after[kept]) kept++;
  for (let i = 1; kept < most && before[before.length - i] === after[after.length - i]; i++) kept++;
  return kept > KEPT_SHARE * before.length || (kept > 0 && kept === before.length - 1);
}
