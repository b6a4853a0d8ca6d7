/** Pairs of usual names, most telling first, as `nameKey` spells them. */
const END_NAMES: readonly (readonly [source: RegExp, target: RegExp])[] = [
  [around('source|src'), around('target|tgt|trg|dst|dest|destination')],
  [around('from'), around('to')],
  [around('origin|orig'), around('destination|dest')],
  [around('start'), around('end')],
  [around('follower'), around('followee|followed|following')],
  [around('sender'), around('receiver|recipient')],
  [around('parent'), around('child')],
  [/^u$/, /^v$/],
];

export const WEIGHT_NAME = /^(?:edge)?weights?$/;
export const WEIGHT_LIKE_NAME = /^(?:w|wt|value|cost|dist|distance|length)$/;
export const ID_NAME = /^(?:(?:node|vertex|v)?id|node|vertex)$/;

function around(words: string): RegExp {
  return new RegExp(`^(?:id|node)?(?:${words})(?:node|vertex)?(?:id|name)?$`);
}

/** Without case, punctuation or a type suffix: `Source_ID`, `~from`, `cost:int`. */
export function nameKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/:(?:int|long|float|double|string)$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function columnsNamed(names: readonly string[], pattern: RegExp): number[] {
  return names.flatMap((name, column) => (pattern.test(nameKey(name)) ? [column] : []));
}

/** The columns that have a usual pair of names for the ends of an edge. */
export function endColumns(names: readonly string[]): { sources: number[]; targets: number[] } | undefined {
  return END_NAMES.map(([source, target]) => ({
    sources: columnsNamed(names, source),
    targets: columnsNamed(names, target),
  })).find(({ sources, targets }) => sources.length > 0 && targets.length > 0);
}

/** The column with this name, exactly or else in any case, or −1. */
export function findColumn(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  return exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase());
}
