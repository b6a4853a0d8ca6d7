// What runs in the JavaScript engine of each executor: see JsRuntime.scala. It is bundled by itself, and has no Node or DOM.
import { atPlace, messageOf } from '../../../engine/errors.ts';
import { Random } from '../../../engine/runtime/random.ts';
import { formatValue } from '../../../engine/values/format.ts';
import type { VertexProgramName } from '../../../spark/route.ts';
import { builtIns } from './built-ins.ts';
import { loadModules, type ModuleFactory } from './load.ts';
import { Shape, type ShapeJson } from './table.ts';
import { type Calls, callsOf } from './task.ts';
import { fromWire, toWire, type Wire } from './wire.ts';

/** A built-in or a script, whose `links` say which module each import of each module is. With neither, the
 * runtime only formats the result. */
export interface Setup {
  readonly builtIn?: VertexProgramName;
  readonly links?: readonly Readonly<Record<string, number>>[];
  readonly params: Wire;
}

const maxLogLines = 100;
const maxLogLength = 2000;

export function start(setupJson: string, ...factories: ModuleFactory[]): object {
  const { builtIn, links, params: paramsWire } = JSON.parse(setupJson) as Setup;
  // Each task has a stream of its own, so one that is run again draws the same numbers.
  let random = new Random(0);
  Math.random = () => random.next();

  let calls: Calls | undefined;
  let lines: string[] = [];
  const log = (...values: unknown[]): void => {
    if (!calls || lines.length === maxLogLines) return;
    lines.push(toWire({ ...calls.where(), text: values.map(formatValue).join(' ').slice(0, maxLogLength) }) as string);
  };
  const console = { log, info: log, warn: log, error: log, debug: log, dir: log, table: log };

  const link = (importer: number, specifier: string): number | undefined => links?.[importer][specifier];
  const loaded = builtIn ? builtIns[builtIn] : links && loadModules({ factory: (at) => factories[at], link }, console);
  const params = fromWire(paramsWire) as never;
  calls = loaded && callsOf(loaded.program(params));
  let shape = new Shape();

  return {
    ...calls,
    begin(superstep: number, partition: number): void {
      random = new Random(superstep, partition + 1);
      lines = [];
      calls?.begin(superstep);
    },
    logs: () => lines.join('\n'),
    finish: (value: Wire) => toWire(loaded?.finish?.(fromWire(value) as never, params)),
    explain(thrown: unknown) {
      const error = calls ? atPlace(thrown, calls.where()) : new Error(messageOf(thrown));
      return { message: error.message, stack: String((error.cause as Error | undefined)?.stack) };
    },
    measure: (value: Wire) => shape.measure(fromWire(value)),
    shape(): string {
      const json = JSON.stringify(shape);
      shape = new Shape();
      return json;
    },
    table: (shapes: string) =>
      (JSON.parse(shapes) as ShapeJson[]).reduce((all, one) => all.add(one), new Shape()).table(),
  };
}
