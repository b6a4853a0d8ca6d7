// Where two programs part, over all vertices: digests find the step, and a second pair of runs fetches its values.
import type { VertexId } from '../../../../engine/graph-data.ts';
import type { StageRecord, StepRecord, TraceRequest } from '../../../../engine/trace/types.ts';
import { equalValues } from '../../../../engine/values/equal.ts';
import type { Cluster } from '../../../../workers/cluster.ts';
import { type Job, JobError, type Program } from '../../../../workers/job.ts';

type Pair<Item> = readonly [Item, Item];

export interface Side {
  readonly stages: readonly StageRecord[];
  readonly steps: readonly StepRecord[];
  readonly failure?: string;
}

export interface Difference {
  readonly id: VertexId;
  /** Undefined where a run lacks the vertex. */
  readonly values: Pair<unknown>;
}

export interface Comparison {
  readonly sides: Pair<Side>;
  /** The first steps whose values differ. */
  readonly parting?: { readonly steps: Pair<StepRecord>; readonly differences: readonly Difference[] };
}

/** A run that fails is compared as far as it got. */
async function record(cluster: Cluster, job: Job, trace: Partial<TraceRequest>): Promise<Side> {
  const side = { stages: [] as StageRecord[], steps: [] as StepRecord[] };
  try {
    await cluster.run(
      { ...job, trace: { drawn: [], detailBudget: 0, ...trace } },
      {
        onTrace(events) {
          for (const event of events) {
            if (event.type === 'stage') side.stages.push(event.stage);
            if (event.type === 'step') side.steps.push(event.step);
          }
        },
      },
    );
    return side;
  } catch (error) {
    if (error instanceof JobError) return { ...side, failure: error.message };
    throw error;
  }
}

/** Programs of one shape are held step against step. Otherwise their supersteps are, and then their ends. */
function firstParting([a, b]: Pair<Side>): Pair<StepRecord> | undefined {
  const isAlike = a.steps.every(({ kind }, index) => kind === (b.steps[index]?.kind ?? kind));
  const [left, right] = [a, b].map(({ steps }) => steps.filter(({ kind }) => isAlike || kind === 'superstep'));
  const common = Math.min(left.length, right.length);
  for (let index = 0; index < common; index++) {
    if (left[index].digest !== right[index].digest) return [left[index], right[index]];
  }
  // A run that has ended keeps its values while the other goes on.
  const [lastA, lastB] = [a.steps.at(-1), b.steps.at(-1)];
  if (!lastA || !lastB || lastA.digest === lastB.digest) return undefined;
  const settled = left[common - 1]?.digest;
  const [nextA, nextB] = [left, right].map((steps) => steps.slice(common).find(({ digest }) => digest !== settled));
  if (nextA) return [nextA, right[common - 1] ?? lastB];
  return nextB ? [left[common - 1] ?? lastA, nextB] : [lastA, lastB];
}

export async function compareRuns(cluster: Cluster, job: Job, baseline: Program): Promise<Comparison> {
  const jobs = [{ ...job, program: baseline }, job];
  const sides = [
    await record(cluster, jobs[0], { digests: true }),
    await record(cluster, jobs[1], { digests: true }),
  ] as const;
  const steps = firstParting(sides);
  if (!steps) return { sides };
  const valuesOf = async (side: 0 | 1): Promise<Map<VertexId, unknown>> => {
    const { index } = steps[side];
    return new Map((await record(cluster, jobs[side], { allValuesAt: index })).steps[index]?.allValues);
  };
  const [a, b] = [await valuesOf(0), await valuesOf(1)];
  const differences = [...new Set([...a.keys(), ...b.keys()])]
    .filter((id) => a.has(id) !== b.has(id) || !equalValues(a.get(id), b.get(id)))
    .map((id): Difference => ({ id, values: [a.get(id), b.get(id)] }));
  return { sides, parting: { steps, differences } };
}
