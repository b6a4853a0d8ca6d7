export type Ends = readonly [source: number, target: number];

/** Pairs of usual words for the ends of an edge, most telling first, as `nameKey` spells them. */
const END_WORDS: readonly (readonly [source: string, target: string])[] = [
  ['source|src', 'target|tgt|trg|dst|dest|destination|sink'],
  ['from', 'to'],
  ['origin|orig', 'destination|dest'],
  ['start', 'end'],
  ['follower', 'followee|followed|following'],
  ['sender', 'receiver|recipient'],
  ['parent', 'child'],
  ['citing', 'cited'],
  ['subject', 'object'],
  ['caller', 'callee'],
  ['predecessor', 'successor'],
  ['exporter', 'importer'],
  ['payer', 'payee'],
  ['upstream', 'downstream'],
  ['departure|dep', 'arrival|arr'],
  ['pickup', 'dropoff'],
  ['init', 'term'],
  // Spanish, Portuguese, French and Italian.
  ['origen|origem|origine|fuente|fonte|sorgente|source', 'destino|destination|destinazione|objetivo|alvo|cible'],
  ['desde|depart|partenza|salida|partida', 'hasta|hacia|arrivee|arrivo|llegada|chegada'],
  ['de|da', 'a|para|vers'],
  // German, Dutch, Swedish, Polish, Turkish and Indonesian.
  ['von|quelle|start|ursprung', 'nach|zu|ziel'],
  ['van|bron', 'naar|doel'],
  ['fran|kalla', 'till|mal'],
  ['skad|zrodło|od', 'dokad|cel|do'],
  ['kaynak|nereden', 'hedef|nereye'],
  ['dari|asal|sumber', 'ke|tujuan'],
  // Russian, Arabic, Hindi, Chinese, Japanese and Korean.
  ['источник|откуда|от|из|начало', 'цель|куда|до|в|конец|назначение'],
  ['من|المصدر|مصدر', 'الى|الهدف|هدف|الوجهة'],
  ['स्रोत', 'लक्ष्य|गंतव्य'],
  ['起点|起點|源|源节点|来源|出发地|始点|出発地', '终点|終點|目标|目標|目标节点|目的地|終点|到着地'],
  ['출발|출발지|시작', '도착|도착지|끝'],
];
const END_NAMES = [...END_WORDS.map(([source, target]) => [around(source), around(target)]), [/^u$/, /^v$/]];
/** Words of two letters would be found inside too many longer names, except for `to`. */
const END_AFFIXES = END_WORDS.map((pair) =>
  pair.map((words) => new Set(words.split('|').filter((word) => word === 'to' || !/^.{1,2}$/u.test(word)))),
);
/** A pair such as `start_time` and `end_time` describes an edge, and does not name its ends. */
const NOT_AN_ID =
  /^(?:at|time|timestamp|ts|date|datetime|year|day|hour|lat|latitude|lon|lng|long|longitude|x|y|pos|position|type|kind|color|degree|count)$/;

export const WEIGHT_NAME =
  /^(?:(?:edge)?weights?|peso|poids|gewicht|vikt|waga|agırlık|agirlik|bobot|вес|وزن|权重|權重|重み|가중치)$/;
export const WEIGHT_LIKE_NAME =
  /^(?:w|wt|value|cost|dist|distance|length|valor|valeur|valore|wert|costo|coste|custo|cout|kosten|distancia|distanza|distanz|entfernung|afstand|longueur|расстояние|стоимость|距离|距離|거리)$/;
/** What a table library calls the columns that were given no names. */
export const DEFAULT_NAME = /^(?:v|x|c|col|column|var)?\d+$/;
/** The columns that may say whether an edge is directed, with the words for yes and no. */
export const DIRECTION_COLUMNS = [
  { key: 'type', yes: ['directed'], no: ['undirected', 'mutual'] },
  { key: 'directed', yes: ['true'], no: ['false'] },
  // The pathways of a GTFS feed.
  { key: 'isbidirectional', yes: ['0', 'false'], no: ['1', 'true'] },
];
export const ROLE_NAME = /^(?:id|name|node|vertex|person|user|friend|follower|author|item|page|city|neighbou?r)s?$/;
export const ID_NAME = /^(?:(?:node|vertex|v)?id|node|vertex)$/;

const ACTOR = /^(?:user|customer|client|author|actor|person|student|member|reviewer|player|patient|employee)/;
const THING =
  /^(?:item|movie|film|product|book|isbn|paper|article|song|track|artist|course|group|event|business|team|tag|project|game|anime|post(?:id)?$|comment(?:id)?$|forum|place|venue)/;

/** Whether the names are of two kinds of vertex, as `user_id` and `movie` are. */
export function areTwoKinds(one: string, other: string): boolean {
  const [first, second] = [one, other].map(nameKey);
  return (ACTOR.test(first) && THING.test(second)) || (THING.test(first) && ACTOR.test(second));
}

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

/** Without case, accents, punctuation or a type suffix: `Source_ID`, `~from`, `cost:int`. */
export function nameKey(name: string): string {
  return declaredColumn(name)
    .name.toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/** Which end the name plainly stands for, if any. */
export function namesAnEnd(name: string): 'source' | 'target' | undefined {
  const matches = (side: number): boolean => END_NAMES.slice(0, 3).some((pair) => pair[side].test(nameKey(name)));
  return matches(0) ? 'source' : matches(1) ? 'target' : undefined;
}

export function columnsNamed(names: readonly string[], pattern: RegExp): number[] {
  return names.flatMap((name, column) => (pattern.test(nameKey(name)) ? [column] : []));
}

/** The columns that have a usual pair of names for the ends of an edge. `source` wins over `source_id`. */
export function endColumns(names: readonly string[]): { sources: number[]; targets: number[] } | undefined {
  const keys = names.map(nameKey);
  const matching = (pattern: RegExp): number[] => {
    const all = [...keys.keys()].filter((column) => pattern.test(keys[column]));
    const bare = all.filter((column) => !/id|name|node|vertex/.test(keys[column]));
    return bare.length > 0 ? bare : all;
  };
  return END_NAMES.map(([source, target]) => ({ sources: matching(source), targets: matching(target) })).find(
    ({ sources, targets }) => sources.length > 0 && targets.length > 0,
  );
}

function wordsOf(name: string): string[] {
  return declaredColumn(name)
    .name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
    .map(nameKey);
}

/** Which end a name such as `ORIGIN_CITY` or `paymentTo` stands for: 0 for the source and 1 for the target. */
export function sideInName(name: string): number | undefined {
  const words = wordsOf(name);
  const sides = [0, 1].filter((side) => END_AFFIXES.some((pair) => words.some((word) => pair[side].has(word))));
  return sides.length === 1 ? sides[0] : undefined;
}

/** Columns whose names differ only in the word for the end, such as `ORIGIN_CITY` and `DEST_CITY`. */
export function affixedPairs(names: readonly string[]): Ends[] {
  const words = names.map(wordsOf);
  return END_AFFIXES.flatMap((pair) => {
    const [sources, targets] = pair.map((affixes) => {
      const columnsByRest = new Map<string, number>();
      words.forEach((own, column) => {
        const rest = own.filter((word) => !affixes.has(word));
        if (rest.length === own.length - 1 && !NOT_AN_ID.test(rest.at(-1) ?? ''))
          columnsByRest.set(rest.join(), column);
      });
      return columnsByRest;
    });
    return Array.from(sources).flatMap(([rest, source]): Ends[] => {
      const target = targets.get(rest);
      return target === undefined || rest === '' ? [] : [[source, target]];
    });
  }).filter((pair, at, all) => all.findIndex((other) => String(other) === String(pair)) === at);
}

/** Neighbouring names such as `A` and `B`, or `geneA` and `geneB`, unless they start a longer series. */
export function letteredPairs(names: readonly string[]): Ends[] {
  const words = names.map((name) => wordsOf(name).join(' '));
  return words.flatMap((own, column): Ends[] => {
    const stem = /^(.* |)a$/.exec(own)?.[1];
    const isPair = stem !== undefined && words[column + 1] === `${stem}b` && words[column + 2] !== `${stem}c`;
    return isPair ? [[column, column + 1]] : [];
  });
}

/** Of some numeric columns, the one that is likeliest to be meant as a weight. Ids and times never are. */
export function weightToOffer(names: readonly string[]): string | undefined {
  const endsIn = (pattern: RegExp) => (name: string) => pattern.test(wordsOf(name).at(-1) ?? '');
  const measures = names.filter((name) => !endsIn(/^(?:\w*id|key|index|idx|timestamp|ts|date|year)$/)(name));
  const scores = measures.filter(
    endsIn(/^(?:weight|score|rating|count|strength|amount|frequency|distance|length|cost)$/),
  );
  return scores.find((name) => /combined|total/i.test(name)) ?? scores[0] ?? measures[0];
}

/** The column with this name, exactly or else in any case, or −1. */
export function findColumn(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  const matches = (name: string): boolean => name.toLowerCase() === wanted.trim().toLowerCase();
  return exact >= 0 ? exact : names.findIndex((name) => matches(name) || matches(declaredColumn(name).name));
}
