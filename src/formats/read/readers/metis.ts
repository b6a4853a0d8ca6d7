import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural, warning } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import type { TextFile } from '../text/text-file.ts';
import { ReverseListings } from './adjacency-list.ts';
import { type MetisLayout, metisLayoutOf } from './metis-layout.ts';
import { checkRecordCount, declaredCount, declareNumbered, numberedId, wordsOf } from './numbered.ts';

/** After a line of counts, line i lists the neighbours of vertex i, and is blank if it has none. */
export async function readMetis(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  // Each edge is listed from both ends. A user who asks for a directed graph gets both listings.
  const reverses = options.directed ? undefined : new ReverseListings();
  let top: (MetisLayout & { line: number }) | undefined;
  let [vertex, listings] = [0, 0];

  const readVertex = (words: readonly string[], line: number, layout: MetisLayout): void => {
    const { vertices, vertexColumns, stride } = layout;
    if (vertex > vertices)
      throw file.error(line, `only ${plural(vertices, 'vertex is', 'vertices are')} declared.`, words.join(' '));
    const rest = words.slice(vertexColumns.length);
    if (rest.length % stride !== 0) throw file.error(line, 'a neighbour has no weight.', words.join(' '));
    const neighbours = rest.filter((_, at) => at % stride === 0).map((word) => numberedId(file, line, word, vertices));
    if (vertexColumns.length > 0) {
      if (!vertexColumns.every((_, at) => /^\d+$/.test(words[at] ?? '')))
        throw file.error(line, `expected ${vertexColumns.join(' and ')} before the neighbours.`, words.join(' '));
      elements.vertex(
        String(vertex),
        line,
        vertexColumns.map((name, at) => [name, Number(words[at])]),
      );
    }
    listings += neighbours.length;
    neighbours.forEach((neighbour, at) => {
      if (reverses?.repeats(vertex, Number(neighbour))) return;
      elements.edge(String(vertex), neighbour, line, stride === 2 ? [['weight', rest[2 * at + 1]]] : []);
    });
  };
  await file.eachLine((text, line) => {
    const words = wordsOf(text);
    if (words[0]?.[0] === '%' || (words.length === 0 && (!top || vertex >= top.vertices))) return;
    if (top) {
      const layout = top;
      vertex++;
      draft.badLines.attempt(() => readVertex(words, line, layout));
      return;
    }
    declaredCount(file, line, words[0], 'vertices');
    declaredCount(file, line, words[1], 'edges');
    const layout = metisLayoutOf(words);
    if (!layout)
      throw file.error(line, 'expected the numbers of vertices and edges, and perhaps a code such as 011.', text);
    top = { ...layout, line };
  });

  if (!top) throw file.error(1, 'the file has no line with the numbers of vertices and edges.');
  // Some files count the listings, or list each edge once.
  const edges = listings - (reverses?.count ?? listings / 2);
  if (listings !== top.edges) checkRecordCount(file, draft, top.line, top.edges, edges);
  if (reverses && !file.cut && reverses.count < edges)
    draft.notes.push(
      warning(`${plural(edges - reverses.count, 'edge is', 'edges are')} listed from one end only, or are loops.`),
    );
  declareNumbered(file, draft, top.vertices);
  elements.finish(false);
}
