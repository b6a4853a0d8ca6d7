import { Random } from '../../runtime/random.ts';

/** What the expressions of one function can read. */
interface Names {
  readonly numbers: readonly string[];
  readonly booleans: readonly string[];
}

/** A kind of value: how to read one that is called `name`, and how to write one. */
interface Kind {
  read(name: string): Names;
  write(names: Names, like?: string): string;
}

const specialNumbers =
  '0 -0 1 -1 2 3 0.5 -2.5 0.1 7 NaN Infinity -Infinity 1e308 5e-324 2147483648 4294967297 1e21'.split(' ');
const unaryMath = 'abs sqrt floor ceil trunc round sign exp log log2 sin tanh fround clz32 cbrt'.split(' ');
const operators = '+ + + - - * * / % ** & | ^ << >> >>>'.split(' ');

/** Statements that the compiler must leave to JavaScript: always, or once they are reached. `x` is a number. */
const outside = [
  'for (let i = 0; i < 2; i++) x += i;',
  'x = String(x).length;',
  'x += [x, 1].reduce((p, q) => p + q);',
  'x = x + "1" > 5 ? 1 : 2;',
  'x += counter.next;',
  'x = factorial(Math.min(3, x & 3));',
  'try { x += 1; } finally { x *= 2; }',
  'if (x > 1) throw new Error("too large: " + x);',
  'if (x !== x) throw new RangeError("no number");',
  'if (x < 0.5) console.log("small", x);',
  'x += (x > 2 ? null : { k: 1 }).k;',
  'x += missing;',
  '{ x += late; const late = 1; }',
  'x += 1n;',
];

const prelude = `
const limit = 2.5, zero = -0, on = true, settings = { rate: 0.85, nested: { k: 3 } }, table = [4, -0, NaN];
const chosen = new Set([1, 2, 7]), bonus = new Map([[0, 1.5], [3, -1]]);
const counter = { get next() { return 4; } };
const mix = (p, q = 0.25) => p * q + limit;
function clamp(p, { low, high }) { if (p < low) return low; if (p > high) return high; return p; }
const scaledBy = (factor) => (p) => p * factor;
const triple = scaledBy(3);
const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);`;

/** Seeded scripts of one vertex program each. With `isOutside`, one function has a statement that cannot be compiled. */
export class ProgramWriter {
  private readonly random: Random;
  private outsideAt: number;
  private locals = 0;

  constructor(seed: number, isOutside: boolean) {
    this.random = new Random(seed);
    this.outsideAt = isOutside ? this.random.below(3) : -1;
  }

  script(): string {
    const [value, message] = [this.kind(), this.kind()];
    const edge = this.pick([
      { map: '', names: { numbers: ['t.attr.weight'], booleans: [] } },
      { map: '.mapEdges((e) => e.attr.weight + e.srcId)', names: { numbers: ['t.attr'], booleans: [] } },
      {
        map: `.mapTriplets((t) => ${this.number(value.read('t.srcAttr'))}, 'src')`,
        names: { numbers: ['t.attr'], booleans: [] },
      },
      { map: `.mapTriplets((t) => (${value.write(value.read('t.dstAttr'))}))`, names: value.read('t.attr') },
    ]);
    const triplet = join(value.read('t.srcAttr'), value.read('t.dstAttr'), edge.names, numbers('t.srcId', 't.dstId'));
    const sending = (names: Names): string =>
      this.several(
        () =>
          `${this.pick(['', `if (${this.boolean(names)}) `])}t.${this.pick(['sendToDst', 'sendToDst', 'sendToSrc'])}(${message.write(names)});`,
      );
    const merging = join(message.read('a'), message.read('b'));
    const reducers =
      message.read('a').numbers[0] === 'a'
        ? ["'sum'", "'min'", "'max'", '(a, b) => a + b', 'Math.min']
        : message.read('a').numbers[0] === 'a[0]'
          ? ["'sum'", "'min'", "'max'"]
          : [];
    const sendMsg = `(t) => ${this.body(triplet, sending)}`;
    const written = (): string =>
      `(a, b) => ${this.body(merging, (names) => `return ${message.write(names, this.pick(['a', 'b']))};`)}`;
    const mergeMsg =
      this.outsideAt !== 0 && reducers.length > 0 && this.random.below(3) > 0 ? this.pick(reducers) : written();
    const messaging = `sendMsg: ${sendMsg},\n mergeMsg: ${mergeMsg}`;
    const atVertex = join(value.read('v'), message.read('m'), numbers('id'));
    const updating = (names: Names): string => this.body(names, (inner) => `return ${value.write(inner, 'v')};`);
    const fixed = message.write(numbers('limit'));
    const operator = this.pick([
      () => `start.pregel({ initialMsg: ${fixed}, maxIterations: ${1 + this.random.below(14)}, ${messaging},
        activeDirection: '${this.pick(['out', 'in', 'either', 'both'])}', vprog(id, v, m) ${updating(atVertex)} })`,
      () => `start.iterate({ iterations: 3, ${messaging}, total: (id, v, m = ${fixed}) => ${this.number(atVertex)},
        ${this.pick(['', `until: (p, q) => ${this.boolean(join(value.read('p'), value.read('q')))},`])}
        vprog: (id, v, m = ${fixed}, total) => ${updating(join(atVertex, numbers('total')))} })`,
      () => `start.${this.pick(['joinVertices', 'outerJoinVertices'])}(start.aggregateMessages({ ${messaging} }),
        (id, v, m = ${fixed}) => ${updating(atVertex)})`,
    ])();
    return `${prelude}
      export default (graph, params) => {
        const start = graph.mapVertices((id) => (${value.write(numbers('id', 'id % 3', 'id / 7'))}))${edge.map};
        return ${operator};
      };`;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)];
  }

  private several(write: () => string): string {
    return Array.from({ length: 1 + this.random.below(2) }, write).join('\n');
  }

  private kind(): Kind {
    const number: Kind = { read: (name) => numbers(name), write: (names) => this.number(names) };
    return this.pick<Kind>([
      number,
      number,
      { read: (name) => ({ numbers: [`+${name}`], booleans: [name] }), write: (names) => this.boolean(names) },
      {
        read: (name) => numbers(`${name}[0]`, `${name}[1]`),
        write: (names) => `[${this.number(names)}, ${this.number(names)}]`,
      },
      {
        read: (name) => ({
          numbers: [`(${name}?.p ?? -1)`],
          booleans: [`${name} === null`, `${name}?.state === 'on'`],
        }),
        write: (names) =>
          `${this.boolean(names)} ? null : { p: ${this.number(names)}, state: ${this.boolean(names)} ? 'on' : 'off' }`,
      },
      {
        read: (name) => ({ numbers: [`${name}.p`, `${name}.q`], booleans: [`${name}.ok`] }),
        write: (names, like) => {
          const [p, q, ok] = [this.number(names), this.number(names), this.boolean(names)];
          const anew = [`{ p: ${p}, q: ${q}, ok: ${ok} }`, `{ ok: ${ok}, q: ${q}, p: ${p} }`];
          return this.pick(like ? [...anew, `{ ...${like}, q: ${q} }`, `(${like}.p += ${p}, ${like})`, like] : anew);
        },
      },
    ]);
  }

  private number(names: Names, depth = 2): string {
    const [a, b] = [0, 1].map(() => () => `(${this.number(names, depth - 1)})`);
    if (depth === 0 || this.random.below(5) === 0) {
      const captured = ['limit', 'zero', 'settings.rate', 'settings.nested.k', 'params.alpha', 'Math.PI'];
      return this.pick(this.pick([names.numbers, names.numbers, names.numbers, specialNumbers, captured]));
    }
    const binary = (): string => `${a()} ${this.pick(operators)} ${b()}`;
    return this.pick([
      binary,
      binary,
      binary,
      binary,
      () => `${this.pick(['-', '~', '+'])}${a()}`,
      () => `Math.${this.pick(unaryMath)}${a()}`,
      () => `Math.${this.pick(['min', 'max', 'min', 'max', 'pow', 'atan2', 'hypot', 'imul'])}(${a()}, ${b()})`,
      () => `(${this.boolean(names, depth - 1)}) ? ${a()} : ${b()}`,
      () => `${a()} ${this.pick(['||', '&&'])} ${b()}`,
      () => this.pick([`mix${a()}`, `mix(${a()}, ${b()})`, `triple${a()}`, `clamp(${a()}, { low: -1, high: ${b()} })`]),
      () => this.pick([`table[${a()}] ?? 9`, `(bonus.get${a()} ?? 0)`, `Number(${this.boolean(names, 0)})`]),
    ])();
  }

  private boolean(names: Names, depth = 2): string {
    const number = (): string => `(${this.number(names, Math.min(1, depth))})`;
    const comparison = (): string =>
      `${number()} ${this.pick(['<', '<=', '>', '>=', '===', '!==', '==', '!='])} ${number()}`;
    const simple = [
      comparison,
      comparison,
      () => this.pick([...names.booleans, ...names.booleans, 'on']),
      () =>
        `${this.pick(['Number.isNaN', 'Number.isFinite', 'Number.isInteger', 'isNaN', '!', 'chosen.has', 'table.includes'])}${number()}`,
      () => `Object.is(${number()}, ${number()})`,
    ];
    const joined = (): string =>
      `(${this.boolean(names, depth - 1)}) ${this.pick(['&&', '||', '==='])} !(${this.boolean(names, depth - 1)})`;
    return `(${this.pick(depth > 0 ? [...simple, joined] : simple)()})`;
  }

  /** A block that ends with `last`, and may end with it early. */
  private body(given: Names, last: (names: Names) => string): string {
    const name = `local${this.locals++}`;
    const names = join(given, numbers('x', 'x', name));
    const statement = (): string =>
      this.pick([
        () => `x ${this.pick(['=', '+=', '*=', '-=', '||=', '%='])} ${this.number(names)};`,
        () => `if (${this.boolean(names)}) x++; else { const y = ${this.number(names)}; x = y - x; }`,
        () => `if (${this.boolean(names)}) { ${last(names)} return; }`,
        () => `{ let y; if (${this.boolean(names)}) y = 1; else y = x; [x] = [y + 1]; }`,
        () => `{ const bump = (by) => { if (by > 1) return; x += by; }; bump(${this.number(names)}); }`,
        () =>
          `switch (x & 3) { case 0: x += 1; case 1: x *= 2; break; default: x = -x; case 3: if (x > 2) break; x--; }`,
      ])();
    const first = `let x = ${this.pick(given.numbers)};\nconst { k: ${name} = 1 } = { k: ${this.number(given)} };`;
    return `{\n${first}\n${this.outsideAt-- === 0 ? this.pick(outside) : ''}\n${this.several(statement)}\n${last(names)}\n}`;
  }
}

const numbers = (...names: string[]): Names => ({ numbers: names, booleans: [] });

function join(...parts: Names[]): Names {
  return { numbers: parts.flatMap((part) => part.numbers), booleans: parts.flatMap((part) => part.booleans) };
}
