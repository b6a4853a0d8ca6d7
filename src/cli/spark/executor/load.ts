// Loads a user's script. The command does this too, before it starts Spark, so what will not run there is refused early.
import { checkFunction } from '../../../engine/checks.ts';
import type { PregelProgram } from '../../../engine/define-pregel.ts';
import { Edge, EdgeTriplet } from '../../../engine/edge.ts';
import { SuperstepError } from '../../../engine/errors.ts';
import { weightOf } from '../../../engine/weights.ts';

export type VertexProgram = PregelProgram<unknown, unknown, unknown>;

export interface Loaded {
  program(params: never): VertexProgram;
  /** Makes a result of a vertex's last value. */
  finish?(value: never, params: never): unknown;
}

type Exports = Record<string, unknown>;
export type ModuleFactory = (exports: Exports, require: (specifier: string) => unknown, console: unknown) => void;

/** Module 0 is the script. */
export interface Modules {
  factory(module: number): ModuleFactory;
  link(importer: number, specifier: string): number | undefined;
}

const onlyPregel = 'Spark runs a script only if its default export is made by definePregel';
const defined = new WeakSet<object>();

function definePregel(program: Loaded['program']): Loaded {
  checkFunction('The argument of definePregel', program);
  const script = { program };
  defined.add(script);
  return script;
}

const offered: Exports = { definePregel, Edge, EdgeTriplet, SuperstepError, weightOf, __esModule: true };

const library = new Proxy(offered, {
  get(known, name) {
    if (typeof name === 'symbol' || name in known) return known[name as string];
    throw new SuperstepError(`${name} is not available on Spark. ${onlyPregel}.`);
  },
});

export function loadModules(modules: Modules, console: unknown): Loaded {
  const loaded = new Map<number, Exports>();
  const load = (module: number): Exports => {
    const exports: Exports = {};
    loaded.set(module, exports);
    const require = (specifier: string): unknown => {
      if (specifier === 'superstep') return library;
      const other = modules.link(module, specifier);
      if (other !== undefined) return loaded.get(other) ?? load(other);
      throw new SuperstepError(`On Spark, a script can import only 'superstep' and its own files, not '${specifier}'.`);
    };
    modules.factory(module)(exports, require, console);
    return exports;
  };
  const script = load(0).default;
  if (defined.has(script as object)) return script as Loaded;
  throw new SuperstepError(`${onlyPregel}. One that calls a graph's operators runs without --master.`);
}
