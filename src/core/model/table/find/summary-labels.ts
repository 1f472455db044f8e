type Statistic = 'mean' | 'min' | 'max' | 'other';

/**
 * What a cell says its row is. A `total` is that word alone, and a `part` has it among others, as in
 * "East Total". Either may be a name, as may a statistic ("Max"). Nothing else is called a `subtotal`.
 */
export type SummaryLabel = 'subtotal' | 'total' | 'part' | Statistic;

const TOTAL =
  'totals?|totaa?l[eit]?|totaux|totales|sum|summ[ae]|somm[ae]|suma|soma|gesamt|insgesamt|ergebnis|all|overall|ensemble|celkem|spolu|razem|ogółem|összesen|yhteensä|i alt|samtals|toplam|итого|всего';
const MEAN =
  'averages?|avg|mean|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde|průměr|średnia|átlag|среднее|平均';
const among = (words: string): string => `(?<![\\p{L}-])(?:${words})(?!\\p{L})`;

const PATTERNS: [SummaryLabel, RegExp][] = (
  [
    [
      'subtotal',
      '^(?:grand[ -]?totals?|sub[ -]?tota(?:ls?|al|le)|sous-total|total g[eé]n[eé]ral|zwischensumme|gesamt(?:summe|ergebnis))$',
    ],
    ['total', `^(?:${TOTAL}|合计|合計|总计|総計|합계|รวม)$`],
    ['part', `${among(`${TOTAL}|sub[ -]?totals?|sous-total|zwischensumme`)}|小计|小計|汇总|集計`],
    ['mean', `^(?:${MEAN})$`],
    ['min', '^(?:min|minimum|m[ií]nimo|lowest)$'],
    ['max', '^(?:max|maximum|m[aá]ximo|highest)$'],
    [
      'other',
      '^(?:median|count|n|anzahl|range|mode|var|variance|s\\.?[de]|sem|std|(?:st|std|standard)\\.? ?(?:dev|deviation|err|error)|\\d\\d%)$',
    ],
    ['part', among(MEAN)],
  ] as const
).map(([label, source]) => [label, new RegExp(source, 'iu')]);

const ANY = new RegExp(PATTERNS.map(([, { source }]) => source).join('|'), 'iu');
const LONGEST_LABEL = 60;

export function summaryLabel(cell: string): SummaryLabel | undefined {
  if (cell.length > LONGEST_LABEL) return undefined;
  const bare = cell.replace(/^[*\s]+|[\s:.*]+$/g, '');
  return ANY.test(bare) ? PATTERNS.find(([, pattern]) => pattern.test(bare))?.[0] : undefined;
}
