// Decides how a program runs on Spark, or refuses it, before anything is started.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { moduleRoot } from '../../../spark/scripts/jvm.mjs';
import { parseParameters } from '../../engine/algorithms/parameters.ts';
import { findAlgorithm } from '../../engine/algorithms/registry.ts';
import { SuperstepError } from '../../engine/errors.ts';
import type { IdColumn } from '../../engine/graph-data.ts';
import { sparkRouteOf } from '../../spark/route.ts';
import { typedParameters } from '../../workers/id-parameters.ts';
import type { Program } from '../../workers/job.ts';
import { idsWrittenIn, warningAboutWrittenIds } from '../../workers/written-ids.ts';
import { withPlaceInScript } from '../script-errors.ts';
import { UsageError } from '../terminal.ts';
import { builtIns } from './executor/built-ins.ts';
import type { Loaded } from './executor/load.ts';
import type { Setup } from './executor/main.ts';
import { outlineOf } from './executor/outline.ts';
import { toWire } from './executor/wire.ts';
import type { CompiledModule, Plan, Survey } from './protocol.ts';
import { packScript } from './script.ts';

export type Planned = Omit<Plan, 'watched'> & { onLimit?(): void; readonly warning?: string };

export interface Planner {
  readonly title: string;
  /** Texts among the parameters that may name vertices. */
  readonly idTexts: readonly string[];
  /** `ids` are those of `idTexts` that the graph turned out to have. */
  plan(ids: IdColumn, survey: Survey): Planned;
}

export function plannerOf(program: Program, isRecorded: boolean): Planner {
  if (program.kind === 'script') {
    const plan = (ids: IdColumn): Planned =>
      withPlaceInScript(() => {
        const { loaded, modules, links } = packScript(program.source, program.filename);
        const planned = inJavaScript(loaded, typedParameters(program.source, program.params, ids), { links }, modules);
        return { ...planned, warning: warningAboutWrittenIds(program.source, ids) };
      });
    // Planning once without the graph finds the script's faults before Spark is started.
    plan([]);
    return { title: 'Pregel', idTexts: [...Object.values(program.params), ...idsWrittenIn(program.source)], plan };
  }

  const { name, title, parameters } = findAlgorithm(program.name);
  const route = sparkRouteOf(name, parseParameters(parameters, program.params), isRecorded);
  if ('refusal' in route) throw new UsageError(route.refusal);
  const naming = parameters.filter(({ type }) => type === 'vertex' || type === 'vertices');
  return {
    title,
    idTexts: naming.flatMap((parameter) => idTextsIn(program.params[parameter.name] ?? '')),
    plan(ids, { hasNegativeWeight }) {
      const params = parseParameters(parameters, program.params, { ids, vertexFields: [] });
      if (hasNegativeWeight && params.weighted) throw new SuperstepError('PageRank needs finite weights of 0 or more.');
      if (hasNegativeWeight && name === 'sssp')
        throw new SuperstepError('On Spark, sssp needs weights of 0 or more, since a negative cycle would never end.');
      if ('vertexProgram' in route)
        return inJavaScript(builtIns[route.vertexProgram], params, { builtIn: route.vertexProgram }, []);
      for (const { name: key } of naming) {
        const value = params[key];
        if (value !== undefined) params[key] = Array.isArray(value) ? value.map(String) : String(value);
      }
      return { algorithm: route.scala, params, js: jsCodeOf({ params: 0 }, []) };
    },
  };
}

/** Every reading of one id, or of several with commas between. */
function idTextsIn(text: string): string[] {
  return [text, ...text.split(',')].flatMap((id) => [id, id.trim()]);
}

function inJavaScript(
  loaded: Loaded,
  params: object,
  setup: Omit<Setup, 'params'>,
  modules: CompiledModule[],
): Planned {
  const js = jsCodeOf({ ...setup, params: toWire(params) }, modules);
  const program = loaded.program(params as never);
  return {
    algorithm: 'superstep.algorithms.Script',
    params: { ...outlineOf(program), hasFinish: loaded.finish !== undefined },
    js,
    onLimit: program.onLimit,
  };
}

function jsCodeOf(setup: Setup, modules: readonly CompiledModule[]): Plan['js'] {
  const runtime = readFileSync(join(moduleRoot, '../dist/node/spark-executor.js'), 'utf8');
  return { runtime, modules, setup: JSON.stringify(setup) };
}
