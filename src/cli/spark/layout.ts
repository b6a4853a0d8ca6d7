// Our own readers look at the start of each file, and Spark reads the rest as they decided: see Layout.scala.
import { isDeepStrictEqual } from 'node:util';
import { SuperstepError } from '../../engine/errors.ts';
import type { Field } from '../../engine/graph-data.ts';
import type { InputFile, ReadSettings } from '../../formats/read/read-options.ts';
import { Reading } from '../../formats/read/reading.ts';
import { MISSING_VALUES } from '../../formats/read/tables/check-edges.ts';
import { DIRECTION_COLUMNS, declaredColumn, nameKey } from '../../formats/read/tables/column-names.ts';
import { otherColumns } from '../../formats/read/tables/edge-layout.ts';
import type { Table } from '../../formats/read/tables/table.ts';
import { PLAIN_INTEGER, usesDecimalComma } from '../../formats/read/text/numbers.ts';
import type { Survey } from './protocol.ts';

/** Whole lines from the start of a file. For Parquet, they are its first rows as CSV. */
export interface Head {
  readonly name: string;
  readonly format: string;
  readonly bytes: Uint8Array;
}

interface TableLayout {
  readonly separator: string;
  readonly holdsTuples: boolean;
  readonly topLines: number;
  readonly header: readonly string[];
  readonly width: number;
  readonly fields: readonly { readonly name: string; readonly column: number; readonly isText: boolean }[];
}

export interface Layout {
  readonly edges: TableLayout;
  readonly source: number;
  readonly target: number;
  readonly weight?: { readonly column: number; readonly decimalComma: boolean };
  readonly weightNames: readonly string[];
  readonly directed: boolean;
  readonly directionColumns: readonly { readonly column: number; readonly undirected: readonly string[] }[];
  readonly vertices?: { readonly table: TableLayout; readonly id: number };
  /** Texts whose occurrence among the ends of all edges would change the reading or call for a warning. */
  readonly probes: readonly string[];
}

const sparkReads = 'Spark reads edge lists, CSV and TSV in UTF-8, and Parquet.';
/** The driver sends 256 KB or more of whole lines, so a shorter head is the whole file. */
const wholeBelowBytes = 2 ** 17;

/** `laterIds` are ends of edges that are known to come after the head. */
export async function layoutOf(
  [edgeHead, vertexHead]: readonly Head[],
  settings: ReadSettings,
  laterIds: readonly string[] = [],
): Promise<{ layout: Layout; notes: string[]; warnings: readonly string[] }> {
  const isParquet = edgeHead.format === 'parquet';
  const own = isParquet ? { format: 'csv', separator: ',', header: true } : {};
  const reading = new Reading({ ...settings, ...own, vertices: vertexHead && fileOf(vertexHead) }, false);
  const { draft } = reading;
  for (const id of laterIds) draft.codes.ofText(id);
  const {
    graph,
    notes,
    warnings = [],
  } = await reading.read(fileOf(edgeHead)).finally(() => {
    // A cut-off document would otherwise be blamed for ending early.
    const { format = 'csv' } = draft.detected;
    if (!['edgelist', 'csv', 'tsv'].includes(format))
      throw new SuperstepError(`${edgeHead.name} is in the format ${format}. ${sparkReads}`);
    const { irregularity, mayStartWithCounts } = draft.detected;
    if (irregularity)
      throw new SuperstepError(`${edgeHead.name} ${irregularity}, which Spark does not read. Run it without --master.`);
    if (mayStartWithCounts && edgeHead.bytes.length >= wholeBelowBytes) {
      throw new SuperstepError(
        `${edgeHead.name} may start with a line of counts, which Spark cannot check. Remove that line, or use --no-header if it is an edge.`,
      );
    }
  });
  if (draft.prefixes)
    throw new SuperstepError(`${edgeHead.name} has two kinds of vertex, which Spark does not keep apart.`);

  const { source = 0, target = 1, weight, vertices } = draft.detected;
  const table = draft.detected.table as Table;
  const edges = tableLayoutOf(table, otherColumns(table, [source, target, weight]), graph.edgeFields);
  const directionColumns = edges.fields.flatMap(({ name, column }) => {
    const words = DIRECTION_COLUMNS.find(({ key }) => key === nameKey(name));
    return words && settings.directed !== false ? [{ column, undirected: words.no }] : [];
  });
  const aliases = graph.edgeFields.slice(0, graph.edgeFields.length - edges.fields.length).map(({ name }) => name);
  const layout: Layout = {
    edges,
    source,
    target,
    weight:
      weight === undefined
        ? undefined
        : { column: weight, decimalComma: usesDecimalComma(table.sampleOf(weight), table.file.separator) },
    weightNames: aliases.length > 0 ? aliases : ['weight'],
    directed: graph.directed,
    directionColumns,
    vertices: vertices && {
      table: tableLayoutOf(vertices.table, vertices.columns, graph.vertexFields),
      id: vertices.idColumn,
    },
    probes: [
      ...new Set([...MISSING_VALUES, ...(vertices?.table.file.sample ?? []).flatMap(({ cells }) => cells)]),
    ].filter((text) => text !== '' && !PLAIN_INTEGER.test(text)),
  };
  // Notes that count rows or vertices are left out, since they would describe only the start of the file.
  const settled = isParquet ? /^(Edges|Weights|Every edge|The graph)/ : /^(Fields|Edges|Weights|Every edge|The graph)/;
  return { layout, notes: notes.filter((note) => settled.test(note)), warnings };
}

/**
 * Holds the layout against what Spark found in the whole file, and resolves to further warnings. The readers tell the
 * header and the id column of a vertex table by the ids of the edges, of which they saw only the first.
 */
export async function checkLayout(
  heads: readonly Head[],
  settings: ReadSettings,
  { probed, hasEmptyWeight }: Survey,
): Promise<string[]> {
  const [first, second] = await Promise.all([layoutOf(heads, settings), layoutOf(heads, settings, probed)]);
  if (!isDeepStrictEqual(first.layout.vertices, second.layout.vertices)) {
    throw new SuperstepError(
      `${heads[1].name}: Spark cannot tell the header and the ids from the first edges. Put the ids that the edges use under the header "id".`,
    );
  }
  const isNew = (about: string): boolean => !first.warnings.some((warning) => warning.startsWith(about));
  const missing = second.warnings.filter((warning) =>
    MISSING_VALUES.some((id) => warning.startsWith(`"${id}" is`) && isNew(`"${id}" is`)),
  );
  return [...missing, ...(hasEmptyWeight && isNew('An empty weight') ? ['An empty weight counts as 1.'] : [])];
}

function fileOf({ name, bytes }: Head): InputFile {
  const start = String.fromCharCode(...bytes.subarray(0, 262));
  if (start.startsWith('PK\x03\x04') || start.startsWith('ustar', 257))
    throw new SuperstepError(`${name} is a workbook, or a zip or tar archive. ${sparkReads}`);
  if (bytes.includes(0)) throw new SuperstepError(`${name} is not UTF-8 text. ${sparkReads}`);
  return { name, size: bytes.length, chunks: () => [bytes] };
}

/** `fields` ends with those that the readers made of `columns`. */
function tableLayoutOf(table: Table, columns: readonly number[], fields: readonly Field[]): TableLayout {
  const { separator, name } = table.file;
  if (!separator) throw new SuperstepError(`${name} is not delimited text. ${sparkReads}`);
  const kept = columns.filter((column) => !declaredColumn(table.nameOf(column)).ignored);
  return {
    separator,
    holdsTuples: table.file.holdsTuples ?? false,
    topLines: table.header?.line ?? (table.rows[0]?.line ?? 1) - 1,
    header: table.header?.cells ?? [],
    width: Math.max(table.width, ...columns.map((column) => column + 1)),
    fields: kept.map((column, at) => ({
      name: fields[fields.length - kept.length + at].name,
      column,
      isText: declaredColumn(table.nameOf(column)).isText ?? false,
    })),
  };
}
