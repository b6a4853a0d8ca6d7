import { parse } from '@babel/parser';
import { transform } from 'sucrase';
import * as api from '../engine/api.ts';
import { messageOf, SuperstepError } from '../engine/errors.ts';
import { forgetSpecialisedLoops } from '../engine/messaging/specialise.ts';
import { GraphLoader } from '../formats/read/graph-loader.ts';
import { annotateFunctions, attachName } from './annotate-functions.ts';

type Exports = Record<string, unknown>;
type ModuleFactory = (exports: Exports, require: (specifier: string) => unknown, console: unknown) => void;

/** What a script's other imports mean on this platform: a source file to compile, or a ready module. */
export type ResolveImport = (
  specifier: string,
  importer: string,
) => { filename: string; source: string } | { module: unknown };

export interface ScriptHost {
  readonly console: unknown;
  readonly resolveImport?: ResolveImport;
}

const exported = { ...api, GraphLoader };
const urlPrefix = 'superstep-script:';
const factories = new Map<string, ModuleFactory>();

/** A script that does not parse. */
export class ScriptSyntaxError extends SuperstepError {
  readonly filename: string;
  readonly line?: number;

  constructor(message: string, filename: string, line?: number) {
    super(message);
    this.filename = filename;
    this.line = line;
  }
}

/** The library, which notes the names that it is asked for and lacks. */
function libraryNoting(missing: Set<string>): unknown {
  const get = (known: object, name: string | symbol): unknown => {
    if (!(name in known) && typeof name === 'string') missing.add(name);
    return Reflect.get(known, name);
  };
  return new Proxy({ ...exported, __esModule: true }, { get });
}

/** Runs a TypeScript or JavaScript module, and returns its default export. */
export function loadScript(source: string, filename: string, host: ScriptHost): (...args: unknown[]) => unknown {
  const loaded = new Map<string, Exports>();
  const missing = new Set<string>();
  const load = (text: string, name: string): Exports => {
    const exports: Exports = {};
    loaded.set(name, exports);
    const require = (specifier: string): unknown => {
      if (specifier === 'superstep') return libraryNoting(missing);
      if (!host.resolveImport)
        throw new SuperstepError(`A script in the app can import only from 'superstep', not from '${specifier}'.`);
      const found = host.resolveImport(specifier, name);
      return 'module' in found ? found.module : (loaded.get(found.filename) ?? load(found.source, found.filename));
    };
    try {
      compile(text, name, true)(exports, require, host.console);
    } catch (cause) {
      if (!(cause instanceof TypeError) || missing.size === 0) throw cause;
      const known = Object.keys(exported).sort().join(', ');
      throw new SuperstepError(`'superstep' has no export "${[...missing].at(-1)}". It has: ${known}.`, { cause });
    }
    return exports;
  };
  const script = load(source, filename).default;
  if (typeof script === 'function') return script as (...args: unknown[]) => unknown;
  throw new SuperstepError(
    `${filename} must have a function as its default export: (graph, params) => …, or definePregel(…).`,
  );
}

/** The innermost place in a script that an error, or its cause, came through. */
export function placeInScript(error: unknown): { filename: string; line?: number } | undefined {
  if (error instanceof ScriptSyntaxError) return error;
  if (!(error instanceof Error)) return undefined;
  const frame = error.stack?.match(new RegExp(`${urlPrefix}([^:\\s]+):(\\d+)`));
  return (
    placeInScript(error.cause) ??
    (frame ? { filename: decodeURIComponent(frame[1]), line: Number(frame[2]) } : undefined)
  );
}

/** An error's message, with the file and the line in front if it came through a script. */
export function locatedMessage(error: unknown): string {
  const place = placeInScript(error);
  const where = place ? `${place.filename}${place.line === undefined ? '' : `, line ${place.line}`}: ` : '';
  return where + messageOf(error);
}

/** What stack traces call a script's file. */
export function scriptUrl(filename: string): string {
  return urlPrefix + encodeURIComponent(filename);
}

/** With `keepsSources`, the module's functions answer to `sourceOf`. Without it, the factory's text stands by itself. */
export function compile(source: string, filename: string, keepsSources = false): ModuleFactory {
  const key = `${keepsSources}\0${filename}\0${source}`;
  const known = factories.get(key);
  if (known) return known;
  if (factories.size > 100) factories.clear();
  forgetSpecialisedLoops();
  try {
    const { code } = transform(source.replace(/^#!.*/, ''), {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    });
    const annotated = keepsSources ? annotateFunctions(code, filename) : undefined;
    // Sucrase keeps every line in place and the wrapper adds none before, so stack traces have the user's line numbers.
    const wrapped = `(${attachName}) => function (exports, require, console) { return (function () {${annotated?.code ?? code}\n})(); }\n//# sourceURL=${scriptUrl(filename)}`;
    // biome-ignore lint/security/noGlobalEval: running the user's script is this file's job.
    const factory = globalThis.eval(wrapped)(annotated?.attach) as ModuleFactory;
    factories.set(key, factory);
    return factory;
  } catch (error) {
    throw syntaxErrorIn(source, filename, error);
  }
}

/** Sucrase backtracks, and blames the start of an arrow function for any slip inside it. Babel finds the place. */
function syntaxErrorIn(source: string, filename: string, found: unknown): ScriptSyntaxError {
  let error = found;
  try {
    parse(source, { sourceType: 'module', plugins: ['typescript'] });
  } catch (precise) {
    error = precise;
  }
  const line = (error as { loc?: { line: number } }).loc?.line;
  return new ScriptSyntaxError(`Syntax error: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`, filename, line);
}
