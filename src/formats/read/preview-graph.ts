import { SuperstepError } from '../../engine/errors.ts';
import type { GraphData } from '../../engine/graph-data.ts';
import { describeProblem, type Problem, problemOf } from './errors.ts';
import type { InputFile, Question, ReadOptions, ReadResult, SkippedLine } from './read-options.ts';
import { Reading } from './reading.ts';
import { cellText } from './tables/row-source.ts';

const PREVIEW_ROWS = 20;

/** Plain data, so that it can cross from a worker. */
export interface Preview {
  /** Absent if reading stopped before the format was known. */
  readonly format?: string;
  /** Whether `rows` are the file's own, so that the options for columns apply. Otherwise they are its first edges. */
  readonly isTable: boolean;
  /** Of delimited text. A space stands for any run of spaces and tabs. */
  readonly separator?: string;
  readonly header: boolean;
  readonly columns: readonly string[];
  /** Positions in `columns`, from 0. The options of the same names count from 1. */
  readonly source?: number;
  readonly target?: number;
  readonly weight?: number;
  readonly directed: boolean;
  /** Whether the file or the options say so. Otherwise `directed` is only the default. */
  readonly directionStated: boolean;
  readonly twoMode: boolean;
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
  /** Those of the notes that may change the answer. */
  readonly warnings: readonly string[];
  /** Lines of the sample that stop `readGraph`, unless `skipBadLines` is set. */
  readonly badLines: readonly SkippedLine[];
  /** What must be answered before `readGraph` can read the file. */
  readonly question?: Question;
  /** Any other reason why it cannot. */
  readonly problem?: string;
}

/** What `readGraph` makes of the start of a file. A fault of the file is part of the result, and is never thrown. */
export async function previewGraph(file: InputFile, options: ReadOptions = {}): Promise<Preview> {
  let attempt = await readSample(file, options);
  // Skipping changes how a ragged table is laid out, so it is tried only to list the lines that stand in the way.
  const stopped = attempt.failure;
  if (stopped && !stopped.question && !options.skipBadLines) {
    const lenient = await readSample(file, { ...options, skipBadLines: true });
    if (lenient.reading.draft.badLines.count > 0) attempt = lenient;
  }
  const { reading, result, failure } = attempt;
  const { detected, badLines, prefixes, directed } = reading.draft;
  const { format, table, source, target, weight } = detected;
  const shown = table && {
    columns: table.names,
    source,
    target,
    weight,
    rows: table.rows.slice(0, PREVIEW_ROWS).map(({ cells }) => cells),
  };
  return {
    format,
    isTable: table !== undefined,
    separator: table?.file.separator,
    header: table?.header !== undefined,
    ...(shown ?? firstEdges(result?.graph)),
    directed: options.directed ?? directed ?? true,
    directionStated: (options.directed ?? directed) !== undefined,
    twoMode: prefixes !== undefined,
    notes: reading.notes,
    warnings: reading.warnings,
    badLines: badLines.listed,
    question: failure?.question,
    problem: failure && !failure.question ? describeProblem(failure, reading.wording) : undefined,
  };
}

async function readSample(
  file: InputFile,
  options: ReadOptions,
): Promise<{ reading: Reading; result?: ReadResult; failure?: Problem }> {
  const reading = new Reading({ ...options, onProgress: undefined }, true);
  try {
    return { reading, result: await reading.read(file) };
  } catch (failure) {
    if (failure instanceof SuperstepError) return { reading, failure: problemOf(failure) };
    throw failure;
  }
}

function firstEdges(graph: GraphData | undefined): Pick<Preview, 'columns' | 'source' | 'target' | 'weight' | 'rows'> {
  if (!graph) return { columns: [], rows: [] };
  const { ids, src, dst, edgeFields } = graph;
  const columns = ['source', 'target', ...edgeFields.map(({ name }) => name)];
  const rows = Array.from(src.subarray(0, PREVIEW_ROWS), (source, edge) =>
    [ids[source], ids[dst[edge]], ...edgeFields.map(({ values }) => values[edge])].map(cellText),
  );
  return {
    columns,
    source: 0,
    target: 1,
    weight: columns.includes('weight') ? columns.indexOf('weight') : undefined,
    rows,
  };
}
