// Our own readers look at the start of each file, and Spark reads the rest as they decided: see Layout.scala.
import { SuperstepError } from '../../engine/errors.ts';
import type { Field } from '../../engine/graph-data.ts';
import type { InputFile, ReadSettings } from '../../formats/read/read-options.ts';
import { Reading } from '../../formats/read/reading.ts';
import { DIRECTION_COLUMNS, declaredColumn, nameKey } from '../../formats/read/tables/column-names.ts';
import { otherColumns } from '../../formats/read/tables/edge-layout.ts';
import type { Table } from '../../formats/read/tables/table.ts';
import { usesDecimalComma } from '../../formats/read/text/numbers.ts';

/** Whole lines from the start of a file. For Parquet, they are its first rows as CSV. */
export interface Head {
  readonly name: string;
  readonly format: string;
  readonly bytes: Uint8Array;
}

interface TableLayout {
  readonly separator: string;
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
}

const sparkReads = 'Spark reads edge lists, CSV and TSV in UTF-8, and Parquet.';
/** The driver sends up to 256 KB of whole lines, so a shorter head is the whole file. */
const wholeBelowBytes = 2 ** 17;

export async function layoutOf(
  [edgeHead, vertexHead]: readonly Head[],
  settings: ReadSettings,
): Promise<{ layout: Layout; notes: string[]; warnings: readonly string[] }> {
  const isParquet = edgeHead.format === 'parquet';
  const own = isParquet ? { format: 'csv', separator: ',', header: true } : {};
  const reading = new Reading({ ...settings, ...own, vertices: vertexHead && fileOf(vertexHead) }, false);
  const { draft } = reading;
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
  };
  // Notes that count rows or vertices are left out, since they would describe only the start of the file.
  const settled = isParquet ? /^(Edges|Weights|Every edge|The graph)/ : /^(Fields|Edges|Weights|Every edge|The graph)/;
  return { layout, notes: notes.filter((note) => settled.test(note)), warnings };
}

function fileOf({ name, bytes }: Head): InputFile {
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
