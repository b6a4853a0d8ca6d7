import { type Code, F64, flatten, I32, unsigned } from './instructions.ts';
import { type Import, Routine } from './routine.ts';

// Nearly every host has this, but the language's own types do not.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Readonly<Record<string, RoutineCall>> };
};

export type RoutineCall = (from: number, to: number, option: number, addresses: number) => void;

/** Gives the body of a routine. */
export type WriteRoutine = (routine: Routine) => Code;

export interface LinkedRoutine {
  readonly call: RoutineCall;
  readonly arrayNames: readonly string[];
}

const sections = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const functionType = 0x60;
const [functionKind, memoryKind] = [0, 2];
const sharedLimits = [0x03, 0, unsigned(2 ** 16)];

const vector = (items: readonly Code[]): Code => [unsigned(items.length), items];
const text = (ascii: string): Code => vector([...ascii].map((letter) => letter.charCodeAt(0)));
const section = (id: number, items: readonly Code[]): Code => [id, vector(flatten(vector(items)))];

/** An operator that is called in a loop finds its module here, with the code that the host has optimised meanwhile. */
const modules = new Map<string, object>();
const maxModules = 64;

/** Makes a module of some routines, and an instance of it on an arena's memory. */
export function link<Name extends string>(
  writers: Readonly<Record<Name, WriteRoutine>>,
  memory: object,
): Record<Name, LinkedRoutine> {
  const imports: Import[] = [];
  const routines = Object.entries<WriteRoutine>(writers).map(([name, write]) => {
    const routine = new Routine(imports);
    return { name, body: routine.encode(write(routine)), arrayNames: routine.arrayNames };
  });
  const bytes = flatten([
    header,
    section(sections.types, [
      [functionType, vector([I32, I32, I32, I32]), vector([])],
      ...imports.map(({ arity }) => [functionType, vector(new Array<number>(arity).fill(F64)), vector([F64])]),
    ]),
    section(sections.imports, [
      [text('env'), text('memory'), memoryKind, sharedLimits],
      ...imports.map((_, at) => [text('host'), text(`${at}`), functionKind, unsigned(1 + at)]),
    ]),
    section(
      sections.functions,
      routines.map(() => 0),
    ),
    section(
      sections.exports,
      routines.map(({ name }, at) => [text(name), functionKind, unsigned(imports.length + at)]),
    ),
    section(
      sections.code,
      routines.map(({ body }) => vector(body)),
    ),
  ]);

  const key = bytes.join();
  if (modules.size > maxModules) modules.clear();
  const module = modules.get(key) ?? new WebAssembly.Module(Uint8Array.from(bytes));
  modules.set(key, module);
  const { exports } = new WebAssembly.Instance(module, { env: { memory }, host: imports.map(({ call }) => call) });
  const linked = routines.map(({ name, arrayNames }) => [name, { call: exports[name], arrayNames }]);
  return Object.fromEntries(linked) as Record<Name, LinkedRoutine>;
}
