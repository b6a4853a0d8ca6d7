// Everything in a workspace but its graph and steps. Released data has this shape: see docs/workspaces.md first.
import * as z from 'zod/mini';
import { list, texts } from './exact.ts';

const count = z.int().check(z.minimum(1));
const optionalText = z.optional(z.string());

const origin = z.object({
  title: z.string(),
  dataset: optionalText,
  description: optionalText,
  credit: optionalText,
  notes: list(z.string()),
  /** Those of the notes that may change the answer. Version 1 has none. */
  warnings: z.optional(list(z.string())),
  report: z.optional(
    z.object({
      edgeRecords: z.number(),
      declaredVertices: z.number(),
      createdVertices: z.number(),
      skippedCount: z.number(),
      skipped: list(z.object({ file: z.string(), line: z.number(), reason: z.string() })),
    }),
  ),
});

const builtIn = z.object({ kind: z.literal('algorithm'), name: z.string(), params: texts });
const script = z.object({ kind: z.literal('script'), source: z.string(), copyOf: optionalText, params: texts });
const drafts = z.object({ own: optionalText, copies: texts });

const disabled = z.optional(z.boolean());
const check = z.object({
  kind: z.enum(['breakpoint', 'invariant']),
  on: z.enum(['vertex', 'message']),
  condition: z.string(),
  disabled,
});
const breakpoint = z.union([
  z.object({ kind: z.literal('superstep'), superstep: z.number(), disabled }),
  z.object({ kind: z.literal('change'), vertex: z.string(), disabled }),
  check,
]);

const colouring = z.object({ field: optionalText, kind: z.optional(z.enum(['quantity', 'distance', 'category'])) });

const partitioning = z.object({
  /** A strategy's name, or `own` for `ownSource`. */
  strategy: z.string(),
  ownSource: optionalText,
  partitions: z.optional(count),
  checkpointInterval: z.optional(count),
  /** The names of the optimisations that are switched off. */
  without: list(z.string()),
  shown: z.boolean(),
});

const view = z.object({
  name: z.string(),
  tool: optionalText,
  /** Without it, the workbench is arranged for debugging. */
  arrangement: z.optional(z.enum(['explore', 'debug'])),
  matrixOrder: z.enum(['partition', 'id']),
  profileScope: z.enum(['step', 'run']),
  traffic: z.enum(['both', 'shipped', 'combined']),
});

export const columnRef = z.object({ of: z.enum(['vertex', 'edge', 'source', 'target']), field: optionalText });
export const filterTest = z.enum(['=', '≠', '<', '≤', '>', '≥', 'contains', 'is empty', 'is not empty']);

const table = z.object({
  search: z.string(),
  filters: list(z.object({ column: columnRef, test: filterTest, text: z.string() })),
  sort: z.optional(z.object({ column: columnRef, descending: z.boolean() })),
  hidden: z.optional(list(columnRef)),
});
const tables = z.object({
  shown: z.enum(['vertices', 'edges', 'triplets', 'summary']),
  vertices: table,
  edges: table,
  triplets: table,
});

const index = z.int().check(z.minimum(0));
/** A step of the run and a place among its phases. */
const position = z.union([z.literal('end'), z.object({ step: index, phase: index })]);

/** A vertex's id as text, then x and y. */
const points = list(z.tuple([z.string(), z.number(), z.number()]));

/** Code from a file or a link that the user has not approved, with the settings that mean nothing without it. */
const heldCode = z.object({
  script: z.optional(script),
  drafts,
  checks: list(check),
  partitionFunction: z.optional(z.object({ source: z.string(), inUse: z.boolean() })),
  colouring,
  position,
});

export const settingsSchema = z.object({
  origin,
  program: z.union([builtIn, script]),
  drafts,
  breakpoints: list(breakpoint),
  watches: list(z.string()),
  colouring,
  /** The columns that colour, size and label the vertices, and that colour and widen the edges. */
  columnLooks: z.object({
    colour: optionalText,
    asGroups: z.optional(z.boolean()),
    size: optionalText,
    label: optionalText,
    hidesLabels: z.optional(z.boolean()),
    edgeColour: optionalText,
    edgeWidth: optionalText,
  }),
  /** The column that Results shows in place of the run, and the path that is asked for. Ids are text. */
  exploring: z.optional(
    z.object({
      measure: optionalText,
      path: z.object({
        from: optionalText,
        to: optionalText,
        by: optionalText,
        ignoresDirection: z.optional(z.boolean()),
      }),
      isDirectionSettled: z.optional(z.boolean()),
    }),
  ),
  charts: z.optional(
    z.object({
      shown: z.optional(z.enum(['summary', 'histogram', 'scatter', 'cross'])),
      histogram: z.optional(columnRef),
      x: optionalText,
      y: optionalText,
      rows: optionalText,
      columns: optionalText,
    }),
  ),
  partitioning,
  view,
  tables,
  /** For a large graph: whether steps are recorded, and which part is drawn. */
  large: z.object({
    record: z.optional(z.boolean()),
    drawn: z.enum(['whole', 'core', 'top', 'around', 'components', 'communities']),
    centre: optionalText,
    expanded: list(z.string()),
  }),
  /** Version 1 has none, which is the automatic layout. */
  layoutChoice: z.optional(
    z.object({
      kind: z.enum(['auto', 'force', 'grouped', 'circle', 'layered', 'axes', 'map']),
      seed: z.optional(z.int()),
      spacing: z.optional(z.number().check(z.positive())),
      removeOverlap: z.optional(z.boolean()),
      groupBy: optionalText,
      x: optionalText,
      y: optionalText,
    }),
  ),
  /** The id of a vertex, or those of an edge's ends, as text. */
  selection: list(z.string()),
  position,
  speed: z.number(),
  layout: z.object({ points, dragged: points, panes: list(z.tuple([z.string(), z.number()])) }),
  held: list(heldCode),
});

export type Settings = z.output<typeof settingsSchema>;
export type HeldCode = z.output<typeof heldCode>;
export type SavedPoints = z.output<typeof points>;
