// The format of a lesson. docs/lessons.md describes it for teachers.
import { z } from 'zod';
import { maxPartitions } from '../../../engine/partitioning/defaults.ts';
import { loadStrategyNames } from '../../../engine/partitioning/names.ts';
import { messageOf } from '../../kit/text.ts';
import { builtIns } from '../document/built-ins.ts';

const words = z.string().min(1);
const lines = z.array(z.string()).min(1);
const index = z.int().min(0);
const vertex = z.union([words, z.int()], 'Expected a vertex id').transform(String);
const counters = ['active', 'changed', 'shipped', 'scanned', 'messages', 'messagesCrossing', 'combined'] as const;

const reading = z.discriminatedUnion('read', [
  z.strictObject({ read: z.enum(['value', 'inbox']), vertex, field: words.optional() }),
  z.strictObject({ read: z.literal('vertices'), which: z.enum(['active', 'changed', 'receiving', 'present']) }),
  z.strictObject({ read: z.literal('count'), of: z.enum(['vertices', 'edges', 'rows', ...counters]) }),
  z.strictObject({ read: z.literal('total'), of: z.enum(counters) }),
  z.strictObject({ read: z.literal('replicas'), vertex }),
  z.strictObject({ read: z.literal('differences'), from: words }),
  z.strictObject({ read: z.enum(['top', 'superstep', 'replication-factor', 'largest-partition', 'checkpoint']) }),
]);

const graph = z
  .strictObject({
    dataset: words.optional(),
    edges: lines.optional(),
    vertices: lines.optional(),
    directed: z.boolean().optional(),
  })
  .refine(({ dataset, ...own }) => (dataset ? Object.keys(own).length === 0 : own.edges), {
    error: 'Give either a "dataset", or "edges" of your own',
  });

const program = z
  .strictObject({
    algorithm: z.enum(builtIns.map(({ name }) => name)).optional(),
    script: lines.optional(),
    params: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String)).default({}),
  })
  .refine(({ algorithm, script }) => !algorithm !== !script, { error: 'Give either an "algorithm" or a "script"' });

const machine = z.strictObject({
  strategy: z.enum(loadStrategyNames).optional(),
  partitions: z.int().min(1).max(maxPartitions).optional(),
  off: z.array(z.enum(['incrementalShipping', 'indexScan', 'joinElimination', 'localCombining'])).optional(),
  checkpointInterval: z.int().min(1).optional(),
  kill: z.strictObject({ worker: index, step: index }).optional(),
});

const place = z.union(
  [
    z.enum(['start', 'end']),
    z.strictObject({
      stage: words.optional(),
      step: index.optional(),
      phase: z.enum(['apply', 'ship', 'send', 'merge']).optional(),
    }),
  ],
  'Expected "start", "end", or a "stage", a "step" and a "phase" (apply, ship, send or merge)',
);

const changes = z.strictObject({
  graph: graph.optional(),
  program: program.optional(),
  machine: machine.optional(),
  at: place.optional(),
  wholeRun: z.boolean().optional(),
  view: z.enum(['graph', 'partitions', 'matrix', 'strategies', 'profile']).optional(),
  colour: z.enum(['quantity', 'distance', 'category']).optional(),
  byPartition: z.boolean().optional(),
  vertex: vertex.optional(),
  edge: z.tuple([vertex, vertex]).optional(),
  why: z.boolean().optional(),
});

const question = z.strictObject({
  ask: words,
  reveal: changes,
  answer: reading,
  within: z.number().min(0).optional(),
  against: words.optional(),
  explain: words,
});

const page = z.strictObject({
  text: words,
  show: changes.default({}),
  question: question.optional(),
  keepAs: words.optional(),
});

const lesson = z
  .strictObject({
    format: z.literal('superstep-lesson'),
    version: z.literal(1, 'This Superstep reads lessons of version 1'),
    title: words,
    summary: words,
    table: z.record(words, reading).optional(),
    pages: z.array(page).min(1),
  })
  .superRefine(({ pages }, context) => {
    const refuse = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: 'custom', message, path: ['pages', ...path] });
    if (pages[0] && !(pages[0].show.graph && pages[0].show.program))
      refuse('The first page needs a "graph" and a "program"', 0, 'show');
    for (const [number, { question }] of pages.entries()) {
      const named = [question?.against, question?.answer.read === 'differences' ? question.answer.from : undefined];
      for (const name of named) {
        if (name && !pages.slice(0, number).some(({ keepAs }) => keepAs === name))
          refuse(`No earlier page has "keepAs": "${name}"`, number, 'question');
      }
    }
  });

export type Lesson = z.infer<typeof lesson>;
export type Question = z.infer<typeof question>;
export type Reading = z.infer<typeof reading>;
export type Place = z.infer<typeof place>;
/** What a page, or the answer to its question, changes on the workbench. */
export type Changes = z.infer<typeof changes>;

const maxIssues = 6;

function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const [first, number, ...rest] = path.map(String);
  const where = first === 'pages' && number ? [`Page ${Number(number) + 1}`, rest.join('.')] : [path.join('.')];
  return [where.filter(Boolean).join(', '), message].filter(Boolean).join(': ');
}

/** Throws an error that lists what is wrong, and where. */
export function readLesson(text: string): Lesson {
  let json: { readonly format?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not JSON. ${messageOf(error)}`);
  }
  if (json?.format !== 'superstep-lesson')
    throw new Error('It is not a lesson, which has "format": "superstep-lesson".');
  const { data, error } = lesson.safeParse(json);
  if (data) return data;
  throw new Error(error.issues.slice(0, maxIssues).map(describeIssue).join('\n'));
}

/** All the code that a lesson can run. */
export function scriptsOf({ pages }: Lesson): string[] {
  const programs = pages.flatMap(({ show, question }) => [show.program, question?.reveal.program]);
  return [...new Set(programs.flatMap((each) => each?.script?.join('\n') ?? []))];
}
