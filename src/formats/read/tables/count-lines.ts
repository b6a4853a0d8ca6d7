// Textbooks and contests start an edge list with the number of vertices and of edges, which can look like an edge.
import { IntegerIndex } from '../../columns/integer-index.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { message } from '../message.ts';
import { plural, warning } from '../notes.ts';
import type { Row } from '../text/rows.ts';
import type { RowSource } from './row-source.ts';

const COUNT = /^(?:0|[1-9]\d{0,9})$/;
/** With this many edges, a first edge is very unlikely to equal the counts by chance. */
const SURE_FROM_EDGES = 20;
const FEWEST_EDGES = 3;

/** What the rows below the counts hold. */
class Census {
  edges = 0;
  lowest = Number.POSITIVE_INFINITY;
  highest = -1;
  private readonly numbers = new IntegerIndex();
  private readonly names = new Set<string>();

  get vertices(): number {
    return this.numbers.size + this.names.size;
  }

  get isNumbered(): boolean {
    return this.names.size === 0;
  }

  add({ cells }: Row): void {
    this.edges++;
    for (const id of cells.slice(0, 2)) {
      if (COUNT.test(id)) {
        this.numbers.add(Number(id));
        this.lowest = Math.min(this.lowest, Number(id));
        this.highest = Math.max(this.highest, Number(id));
      } else if (this.names.size < LIMITS.describedVertices) {
        this.names.add(id);
      }
    }
  }

  fitsIn(vertices: number): boolean {
    return this.vertices <= vertices && (!this.isNumbered || this.highest <= vertices);
  }

  fills(vertices: number): boolean {
    return this.vertices === vertices || (this.isNumbered && this.highest + Number(this.lowest === 0) === vertices);
  }
}

/**
 * Finds out whether the table starts with counts, and resolves to their last line if so. That takes a pass over the
 * whole file, which is made only if the first rows agree with the counts.
 */
export async function skipCountLines(file: RowSource, draft: GraphDraft): Promise<number | undefined> {
  const { sample } = file;
  const top = sample.slice(0, sample[0]?.cells.length === 1 && sample[1]?.cells.length === 1 ? 2 : 1);
  const [written, body] = [top.flatMap(({ cells }) => cells), sample.slice(top.length)];
  const width = body[0]?.cells.length ?? 0;
  if (file.names || file.isInParts || width < 2 || body.some(({ cells }) => cells.length !== width)) return undefined;
  if (!written.every((cell) => COUNT.test(cell))) return undefined;
  // Matrix Market without its banner gives the rows, the columns and the entries.
  const counts = (written.length === 3 && written[0] === written[1] ? written.slice(1) : written).map(Number);
  const couldBeEdge = top.length === 1 && written.length === width;
  if (counts.length > 2 || (body.length < FEWEST_EDGES && top.length === 1 && !couldBeEdge)) return undefined;

  const sampled = new Census();
  for (const row of body) sampled.add(row);
  const [first, second] = counts;
  const orders = couldBeEdge
    ? [[first, second]]
    : [
        [first, second],
        [second, first],
      ];
  const plausible = orders.filter(
    ([vertices = Infinity, edges = Infinity]) => sampled.fitsIn(vertices) && edges >= body.length,
  );
  if (plausible.length === 0) return undefined;

  const lastLine = top[top.length - 1].line;
  const all = new Census();
  await file.read({ row: (row) => (row.line > lastLine ? all.add(row) : undefined), fault: () => {} });
  const match = plausible.find(([vertices, edges]) =>
    edges === undefined ? all.fills(vertices) : edges === all.edges && all.fitsIn(vertices ?? Infinity),
  );
  if (!match) {
    const isShort = counts.length === 2 && plausible[0][1] > all.edges;
    draft.detected.mayStartWithCounts = isShort || counts.length === 1;
    if (couldBeEdge) return undefined;
    if (file.isCut?.()) return lastLine;
    if (!isShort || !all.fills(plausible[0][0])) return undefined;
    throw file.error(lastLine, `this line declares ${plural(plausible[0][1], 'edge')}, but the file has ${all.edges}.`);
  }

  const [vertices] = match;
  const where = file.where(top[0].line);
  const isSure = !couldBeEdge || all.edges >= SURE_FROM_EDGES;
  if (!isSure && !(all.edges >= FEWEST_EDGES && all.fills(vertices))) {
    const note = message`The first row (${where}) is read as an edge. If it counts the vertices and edges, ${{ use: { header: true } }}.`;
    if (all.edges > 1) draft.notes.push(warning(note));
    return undefined;
  }
  const note = `Skipped the counts at ${where}, which match the rest of the file.`;
  draft.notes.push(isSure ? note : warning(message`${note} If they are an edge, ${{ use: { header: false } }}.`));
  draft.detected.irregularity = 'starts with a line of counts';
  if (vertices > all.vertices && all.isNumbered) declareVertices(file, draft, vertices, all);
  return lastLine;
}

/** The count includes vertices that no edge names. */
function declareVertices(file: RowSource, draft: GraphDraft, count: number, { lowest, highest }: Census): void {
  const first = lowest === 0 ? 0 : 1;
  if (highest >= first + count) return;
  checkCount(file.name, count, LIMITS.declaredVertices, 'declared vertices');
  for (let id = first; id < first + count; id++) draft.declared.push(id);
  draft.notes.push(`The vertices are numbered from ${first} to ${first + count - 1}, and some have no edge.`);
}
