// The files that the language service sees beside the script. They are bundled, so nothing is fetched.
const standard = import.meta.glob<string>(
  ['/node_modules/typescript-service/lib/lib.{es5,es201*,es202[0-3]*,decorators*}.d.ts', '!**/*.full.d.ts'],
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);
const superstep = import.meta.glob<string>('/dist/types/**/*.d.ts', { query: '?raw', import: 'default', eager: true });

const globals = `
/** Lines appear in the debugger's console, with their superstep and vertex. */
declare const console: Record<'log' | 'info' | 'warn' | 'error' | 'debug' | 'dir' | 'table', (...values: unknown[]) => void>;
declare function structuredClone<Value>(value: Value): Value;
/** The open graph: its vertex and edge values are rows of the file's columns. */
type InputGraph = import('superstep').Graph<import('superstep').VertexRow, import('superstep').EdgeRow>;
/** What the form holds. A script does not declare their types. */
type ScriptParams = Readonly<Record<string, any>>;
`;

export const globalsPath = '/globals.d.ts';
export const libraryPath = '/node_modules/typescript-service/lib/lib.es2023.d.ts';
export const superstepPath = '/dist/types/index.d.ts';

export const declarations: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...standard, ...superstep, [globalsPath]: globals }),
);
