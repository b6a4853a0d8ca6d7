import { weightFieldOf } from '../engine/weights.ts';
import { plural } from '../formats/read/notes.ts';
import type { ReadReport } from '../formats/read/read-options.ts';
import type { ReadFlags } from './flags.ts';
import { readInput } from './input.ts';
import { notesAbout } from './read-notes.ts';
import { clearProgress, printable, showReadProgress } from './terminal.ts';

export async function info(path: string, flags: ReadFlags & { readonly json?: boolean }): Promise<void> {
  const input = await readInput(path, flags, showReadProgress);
  const { graph, format, notes, warnings = [], report } = input;
  const facts = {
    format,
    vertices: graph.ids.length,
    edges: graph.src.length,
    directed: graph.directed,
    weighted: weightFieldOf(graph) !== undefined,
    selfLoops: graph.src.reduce((count, src, edge) => count + Number(src === graph.dst[edge]), 0),
    idKind: typeof (graph.ids[0] ?? 0),
    vertexColumns: graph.vertexFields.map(({ name }) => name),
    edgeColumns: graph.edgeFields.map(({ name }) => name),
    report,
    notes,
    warnings,
  };
  const rows = [
    ['Format', format],
    ['Vertices', `${facts.vertices} (${facts.idKind} ids)`],
    [
      'Edges',
      `${facts.edges} (${facts.directed ? 'directed' : 'undirected'}, ${facts.weighted ? 'weighted' : 'unweighted'})`,
    ],
    ['Self loops', facts.selfLoops],
    ['Vertex columns', facts.vertexColumns.join(', ') || 'none'],
    ['Edge columns', facts.edgeColumns.join(', ') || 'none'],
    ...(report ? reportRows(report) : []),
    ...notesAbout(input, flags).map((note) => ['Note', note]),
    ...warnings.map((warning) => ['Warning', warning]),
  ];
  clearProgress();
  const table = rows.map(([name, value]) => `${String(name).padEnd(16)}${value}`).join('\n');
  process.stdout.write(`${flags.json ? JSON.stringify(facts, null, 2) : printable(table)}\n`);
}

function reportRows({ edgeRecords, declaredVertices, createdVertices, skippedCount, skipped }: ReadReport): string[][] {
  const unlisted = skippedCount - skipped.length;
  return [
    [
      'Read',
      `${plural(edgeRecords, 'edge record')}, ${plural(declaredVertices, 'declared vertex', 'declared vertices')}`,
    ],
    ['Created', `${plural(createdVertices, 'vertex', 'vertices')} that only edges name`],
    ...skipped.map(({ file, line, reason }) => ['Skipped', `${file}, line ${line}: ${reason}`]),
    ...(unlisted > 0 ? [['Skipped', plural(unlisted, 'more line')]] : []),
  ];
}
