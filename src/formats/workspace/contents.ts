// The graph and the steps of a workspace. Released data has this shape: see docs/workspaces.md first.
import * as z from 'zod/mini';
import type { Field, GraphData, IdColumn } from '../../engine/graph-data.ts';
import { cell, list, texts } from './exact.ts';
import type { Column, FrameReader, FrameWriter } from './frames.ts';
import { columnRef, filterTest, type Settings, settingsSchema } from './settings.ts';

const columnPlace = z.object({ type: z.enum(['int32', 'float64', 'int64', 'cells']), frames: z.array(z.int()) });

function isIdColumn(column: Column): column is IdColumn {
  if (column instanceof Int32Array) return false;
  if (!ArrayBuffer.isView(column) && !column.every((id) => typeof id === 'string')) return false;
  const ids = column as IdColumn;
  for (let at = 1; at < ids.length; at++) if (!(ids[at - 1] < ids[at])) return false;
  return true;
}

function allHave(length: number, fields: readonly Field[]): boolean {
  return fields.every(({ values }) => values.length === length);
}

function fitsTogether({ ids, src, dst, vertexFields, edgeFields }: GraphData): boolean {
  const areVertices = (ends: Int32Array): boolean => ends.every((end) => end >= 0 && end < ids.length);
  return (
    src.length === dst.length &&
    allHave(ids.length, vertexFields) &&
    allHave(src.length, edgeFields) &&
    areVertices(src) &&
    areVertices(dst)
  );
}

const direction = z.enum(['out', 'in', 'either']);

const plainStep = z.union([
  z.object({ kind: z.enum(['largest-component', 'drop-isolated', 'reverse', 'mutual']) }),
  z.object({ kind: z.literal('merge'), weights: z.enum(['sum', 'min', 'max', 'count']) }),
  z.object({
    kind: z.literal('filter'),
    rows: z.enum(['vertices', 'edges']),
    conditions: list(z.object({ column: columnRef, test: filterTest, value: cell })),
  }),
  z.object({
    kind: z.literal('range'),
    column: columnRef,
    min: z.optional(z.number()),
    max: z.optional(z.number()),
    time: z.optional(z.enum(['seconds', 'milliseconds', 'ymd', 'dmy', 'mdy'])),
  }),
  z.object({ kind: z.literal('values'), column: columnRef, values: list(cell) }),
  z.object({ kind: z.literal('neighbourhood'), id: z.string(), hops: z.int(), direction }),
  z.object({
    kind: z.literal('projection'),
    onto: z.union([z.enum(['sources', 'targets']), z.object({ field: z.string(), value: cell })]),
  }),
  z.object({ kind: z.literal('groups'), field: z.string() }),
  z.object({ kind: z.literal('rename'), field: z.string(), name: z.string() }),
]);

const columnsStep = z.object({
  kind: z.literal('columns'),
  from: z.enum(['table', 'result']),
  title: z.string(),
  call: z.optional(z.object({ name: z.string(), params: texts, outputs: list(z.string()) })),
  measure: z.optional(
    z.object({
      name: z.string(),
      hasGroups: z.boolean(),
      figures: list(z.object({ label: z.string(), value: z.number() })),
    }),
  ),
});

export type SavedStep =
  | z.output<typeof plainStep>
  | (z.output<typeof columnsStep> & { readonly ids: IdColumn; readonly fields: readonly Field[] });

export interface Contents {
  /** The graph as it was opened. It is absent where the browser could not store it. */
  readonly data?: GraphData;
  readonly steps?: readonly SavedStep[];
  readonly settings?: Settings;
}

export interface Workspace extends Contents {
  readonly steps: readonly SavedStep[];
  readonly settings: Settings;
}

/** Kept out of the schema, where a refinement would make every column be encoded twice. */
export function columnsAgree({ data, steps = [] }: Contents): boolean {
  const joinsFit = steps.every((step) => step.kind !== 'columns' || allHave(step.ids.length, step.fields));
  return joinsFit && (!data || fitsTogether(data));
}

/** Decodes with a reader and encodes with a writer, taking columns from their frames or putting them there. */
export function contentsSchema(frames: FrameReader | FrameWriter): z.ZodMiniType<Contents> {
  const column = <Kind extends Column>(isKind: (column: Column) => boolean): z.ZodMiniType<Kind> =>
    z.codec(
      columnPlace,
      z.custom<Kind>((values) => isKind(values as Column)),
      {
        decode: (place) => (frames as FrameReader).column(place) as Kind,
        encode: (values) => (frames as FrameWriter).column(values),
      },
    );
  const ids = column<IdColumn>(isIdColumn);
  const ends = column<Int32Array>((values) => values instanceof Int32Array);
  const values = column<Field['values']>((cells) => cells instanceof Float64Array || Array.isArray(cells));
  const fields = list(z.object({ name: z.string(), values }));
  const graph = z.object({
    ids,
    src: ends,
    dst: ends,
    directed: z.boolean(),
    vertexFields: fields,
    edgeFields: fields,
  });
  const joined = z.extend(columnsStep, { ids, fields });
  return z.object({
    data: z.optional(graph),
    steps: z.optional(list(z.discriminatedUnion('kind', [...plainStep.def.options, joined]))),
    settings: z.optional(settingsSchema),
  });
}
