import { expect } from 'vitest';
import { loadScript, locatedMessage } from '../../../workers/script.ts';
import { Graph } from '../../graph.ts';
import type { GraphData } from '../../graph-data.ts';
import { singleThread } from '../../runtime/exchange.ts';
import { runtime } from '../../runtime/runtime.ts';
import { Recorder } from '../../trace/recorder.ts';
import type { Execution, StepRecord } from '../../trace/types.ts';
import { WasmCompiler } from '../wasm-compiler.ts';

/** Unlike `toEqual`, this text also shows the order of fields. */
function exactly(value: unknown): string {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${typeof value} ${value}`;
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${exactly(field)}`);
  return `${value.constructor.name} { ${fields.join(', ')} }`;
}

interface Run {
  readonly compiles: boolean;
  readonly isTraced: boolean;
  readonly params?: object;
  readonly partitions?: number;
}

function run(source: string, data: GraphData, { compiles, isTraced, params = {}, partitions = 3 }: Run) {
  const said: string[] = [];
  const steps: StepRecord[] = [];
  const warn = (text: string) => void said.push(text);
  const log = (...values: unknown[]) => warn(`${exactly(values)} at ${exactly(runtime.locate?.())}`);
  runtime.begin(singleThread, { warn });
  const graph = Graph.fromData(data, partitions);
  const recorder = isTraced
    ? new Recorder(graph.state, { drawn: [] }, (event) => event.type === 'step' && steps.push(event.step))
    : undefined;
  runtime.begin(singleThread, { warn, recorder, compiler: compiles ? new WasmCompiler() : undefined });
  let answer: string[];
  try {
    const result = loadScript(source, 'script.ts', { console: { log } })(graph, params);
    answer = (result instanceof Graph ? result.vertices : result).collect().map(exactly);
  } catch (error) {
    answer = [locatedMessage(error), exactly(error.place)];
  } finally {
    runtime.begin(singleThread, { warn });
  }
  // A compiled `aggregateMessages` ships records afresh, where JavaScript may find them left by `mapTriplets`.
  const unless = (kind) => kind === 'aggregate' && source.includes('mapTriplets') && { shipped: 0, shippedCrossing: 0 };
  const counted = steps.map(({ totals, kind, phases, end }) => ({ ...totals, ...unless(kind), kind, phases, end }));
  return { story: { answer, said }, counted, executions: steps.flatMap(({ execution }) => execution ?? []) };
}

/** Holds a script's compiled runs, with and without a trace, to its run as JavaScript. Gives its answer and how it ran. */
export function expectBothFormsEqual(
  source: string,
  data: GraphData,
  options: Pick<Run, 'params' | 'partitions'> = {},
): { answer: string[]; said: string[]; executions: Execution[] } {
  const expected = run(source, data, { ...options, compiles: false, isTraced: true });
  const traced = run(source, data, { ...options, compiles: true, isTraced: true });
  expect(run(source, data, { ...options, compiles: true, isTraced: false }).story, source).toEqual(expected.story);
  expect(traced.story, source).toEqual(expected.story);
  expect(traced.counted, source).toEqual(expected.counted);
  return { ...expected.story, executions: traced.executions };
}
