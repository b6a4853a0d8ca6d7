// The first line of a METIS file, and how to tell such a file from an edge list.
import { LIMITS } from '../../limits.ts';
import type { TextFile } from '../text/text-file.ts';
import { wordsOf } from './numbered.ts';

export interface MetisLayout {
  readonly vertices: number;
  readonly edges: number;
  /** The names of the numbers that come before a vertex's neighbours. */
  readonly vertexColumns: readonly string[];
  /** 2 where a weight follows each neighbour, and otherwise 1. */
  readonly stride: number;
}

/** The code has a digit each for vertex sizes, vertex weights and edge weights. The number of vertex weights follows it. */
export function metisLayoutOf(words: readonly string[]): MetisLayout | undefined {
  const [vertices, edges, code = '0', count = '1'] = words;
  if (words.length < 2 || words.length > 4 || !words.every((word) => /^\d+$/.test(word))) return undefined;
  if (!/^[01]{1,3}$/.test(code) || Number(count) > LIMITS.columns) return undefined;
  const [hasSizes, hasWeights, hasEdgeWeights] = [...code.padStart(3, '0')].map((digit) => digit === '1');
  const weights = Array.from({ length: hasWeights ? Number(count) || 1 : 0 }, (_, at) =>
    at === 0 ? 'weight' : `weight${at + 1}`,
  );
  return {
    vertices: Number(vertices),
    edges: Number(edges),
    vertexColumns: [...(hasSizes ? ['size'] : []), ...weights],
    stride: hasEdgeWeights ? 2 : 1,
  };
}

/** In the sampled lines, every neighbour must be a declared vertex, and must list the vertex in its turn. */
export function looksLikeMetis(file: TextFile): boolean {
  const layout = metisLayoutOf(wordsOf(file.dataSample[0] ?? ''));
  if (!layout) return false;
  const rows = file.sample
    .slice(file.sample.indexOf(file.dataSample[0]) + 1)
    .filter((line) => !line.startsWith('%'))
    .map(wordsOf);
  const isNamed = /\.(?:graph|metis|chaco)$/.test(file.plainName);
  const isRagged = new Set(rows.map(({ length }) => length).filter(Boolean)).size > 1;
  if (!isRagged && !isNamed) return false;
  const lists = rows.map(
    (words) =>
      new Set(
        words
          .slice(layout.vertexColumns.length)
          .filter((_, at) => at % layout.stride === 0)
          .map(Number),
      ),
  );
  if (isNamed && isRagged) return true;
  let mutual = 0;
  for (const [at, list] of lists.entries()) {
    for (const neighbour of list) {
      if (at >= layout.vertices || !(neighbour >= 1 && neighbour <= layout.vertices)) return false;
      if (lists[neighbour - 1]?.has(at + 1) === false) return false;
      if (neighbour <= lists.length && neighbour !== at + 1) mutual++;
    }
  }
  return mutual > 2;
}
