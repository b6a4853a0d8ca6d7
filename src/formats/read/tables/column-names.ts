export type Ends = readonly [source: number, target: number];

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
export const ROLE_NAME = /^(?:id|name|node|vertex|person|user|friend|follower|author|item|page|city|neighbou?r)s?$/;
export const ID_NAME = /^(?:(?:node|vertex|v)?id|node|vertex)$/;

function around(words: string): RegExp {
  return new RegExp(`^(?:id|node)?(?:${words})(?:node|vertex)?(?:id|name)?$`);
}

/** What a Neo4j or Gremlin header says beyond the name: `cost:int`, `code:ID(Airport)`, `:TYPE`, `~id`. */
export interface DeclaredColumn {
  readonly name: string;
  readonly isText?: boolean;
  readonly isId?: boolean;
  readonly ignored?: boolean;
  /** The space that its ids belong to. */
  readonly idSpace?: string;
}

const TYPE_SUFFIX = /^(.+):(int|long|short|byte|float|double|bool(?:ean)?|char|string|date|datetime|point)(\[\])?$/i;
const ROLE_SUFFIX = /^([^:]*):(ID|START_ID|END_ID|LABEL|TYPE|IGNORE)(?:\((.+)\))?$/;

export function declaredColumn(written: string): DeclaredColumn {
  const typed = TYPE_SUFFIX.exec(written);
  if (typed) return { name: typed[1], isText: typed[3] !== undefined || /^(?:string|char)$/i.test(typed[2]) };
  const [, name, role, idSpace] = ROLE_SUFFIX.exec(written) ?? [];
  if (!role) return { name: written, isId: written === '~id' };
  if (role === 'START_ID' || role === 'END_ID') return { name: role.toLowerCase(), idSpace };
  // Neo4j's labels are classes, while `label` is the name to draw.
  const unnamed = role === 'LABEL' ? 'labels' : role.toLowerCase();
  return { name: name || unnamed, isId: role === 'ID', ignored: role === 'IGNORE', idSpace };
}

/** Without case, punctuation or a type suffix: `Source_ID`, `~from`, `cost:int`. */
export function nameKey(name: string): string {
  return declaredColumn(name)
    .name.toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Which end the name plainly stands for, if any. */
export function namesAnEnd(name: string): 'source' | 'target' | undefined {
  const matches = (side: number): boolean => END_NAMES.slice(0, 3).some((pair) => pair[side].test(nameKey(name)));
  return matches(0) ? 'source' : matches(1) ? 'target' : undefined;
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
  const matches = (name: string): boolean => name.toLowerCase() === wanted.trim().toLowerCase();
  return exact >= 0 ? exact : names.findIndex((name) => matches(name) || matches(declaredColumn(name).name));
}
