// The code for the steps that ask something of the graph. `number` keeps the names of their variables apart.
import { datePlaces } from '../../../../tables/numbers.ts';
import type {
  ColumnRef,
  GroupsTransform,
  NeighbourhoodTransform,
  ProjectionTransform,
  RangeTransform,
  ValuesTransform,
} from '../../../../tables/transform.ts';
import { literal, member } from '../../../kit/literal.ts';

function subgraphCode({ of, field = '' }: ColumnRef, body: (cell: string) => string[]): string[] {
  const [head, row] = of === 'vertex' ? ['vpred: (id, row)', 'row'] : ['epred: (t)', 't.attr'];
  return [
    'graph = graph.subgraph({',
    `  ${head} => {`,
    ...body(member(row, field)).map((line) => `    ${line}`),
    '  },',
    '});',
  ];
}

function numberCode(cell: string, time: RangeTransform['time']): string[] {
  if (time === undefined || time === 'seconds' || time === 'milliseconds') {
    const number = `Number(${cell})${time === 'seconds' ? ' * 1000' : ''}`;
    return [`const value = ['number', 'bigint'].includes(typeof ${cell}) ? ${number} : NaN;`];
  }
  const names = ['year', 'month', 'day = 1'];
  const parts = [0, 1, 2].map((place) => names[(datePlaces[time] as readonly number[]).indexOf(place)]);
  return [
    `const [${parts.join(', ')}, hour = 0, minute = 0, second = 0] = String(${cell}).match(/\\d+/g)?.map(Number) ?? [];`,
    'const value = Date.UTC(year, month - 1, day, hour, minute, second);',
  ];
}

export function rangeCode({ column, min, max, time }: RangeTransform): string[] {
  const bound = (value: number): string => (time ? `Date.parse(${literal(new Date(value).toJSON())})` : literal(value));
  const tests = [min !== undefined && `value >= ${bound(min)}`, max !== undefined && `value <= ${bound(max)}`].filter(
    Boolean,
  );
  return tests.length > 0
    ? subgraphCode(column, (cell) => [...numberCode(cell, time), `return ${tests.join(' && ')};`])
    : [];
}

export function valuesCode({ column, values }: ValuesTransform, number: number): string[] {
  if (values.length === 0) return [];
  return [
    `const wanted${number} = new Set<unknown>(${literal(values)});`,
    ...subgraphCode(column, (cell) => [`return wanted${number}.has(${cell});`]),
  ];
}

export function neighbourhoodCode({ id, hops, direction }: NeighbourhoodTransform, number: number): string[] {
  const send = (from: string, to: string): string =>
    `      if (t.${from}Attr < ${hops} && t.${to.toLowerCase()}Attr === Infinity) t.sendTo${to}(t.${from}Attr + 1);`;
  return [
    `const near${number} = graph`,
    `  .mapVertices((id) => (String(id) === ${literal(id)} ? 0 : Infinity))`,
    '  .pregel({',
    '    initialMsg: Infinity,',
    '    vprog: (id, hops, msg) => Math.min(hops, msg),',
    '    sendMsg: (t) => {',
    ...(direction === 'in' ? [] : [send('src', 'Dst')]),
    ...(direction === 'out' ? [] : [send('dst', 'Src')]),
    '    },',
    "    mergeMsg: 'min',",
    '  });',
    `graph = graph.mask(near${number}.subgraph({ vpred: (id, hops) => hops < Infinity }));`,
  ];
}

export function mutualCode(number: number): string[] {
  return [
    `const simple${number} = graph.removeSelfEdges().mapEdges(() => ({ weight: 1 })).groupEdges((a) => a);`,
    `graph = simple${number}.mask(simple${number}.reverse());`,
  ];
}

export function projectionCode({ onto }: ProjectionTransform, number: number): string[] {
  const side =
    typeof onto === 'string'
      ? `graph.outerJoinVertices(graph.${onto === 'sources' ? 'out' : 'in'}Degrees, (id, row, degree) => degree !== undefined)`
      : `graph.mapVertices((id, row) => ${member('row', onto.field)} === ${literal(onto.value)})`;
  return [
    `const side${number} = ${side};`,
    `const pairs${number} = side${number}.triplets`,
    '  .filter((t) => t.srcAttr !== t.dstAttr)',
    '  .map((t): [VertexId, VertexId] => (t.srcAttr ? [t.dstId, t.srcId] : [t.srcId, t.dstId]))',
    '  .distinct()',
    '  .groupByKey()',
    '  .flatMap(([, members]) => members.flatMap((a) => members.filter((b) => b !== a).map((b) => [[a, b], 1] as const)))',
    '  .reduceByKey((a: number, b: number) => a + b)',
    '  .map(([[srcId, dstId], weight]) => ({ srcId, dstId, attr: { weight } }));',
    `graph = Graph.from(graph.mask(side${number}.subgraph({ vpred: (id, isKept) => isKept })).vertices, pairs${number}, {});`,
  ];
}

export function groupsCode({ field }: GroupsTransform, number: number): string[] {
  return [
    `const cells${number} = graph.mapVertices((id, row): FieldValue => ${member('row', field)}).subgraph({ vpred: (id, cell) => cell !== null });`,
    `const areNumbers${number} = cells${number}.vertices.filter(([, cell]) => !Number.isSafeInteger(cell)).count() === 0;`,
    `const groups${number} = cells${number}.mapVertices((id, cell): VertexId => (areNumbers${number} ? Number(cell) : String(cell)));`,
    'graph = Graph.from(',
    `  groups${number}.vertices`,
    '    .map(([, group]) => [group, 1] as const)',
    '    .reduceByKey((a: number, b: number) => a + b)',
    '    .map(([group, members]) => [group, { group, members }] as const),',
    `  groups${number}.triplets`,
    '    .filter((t) => t.srcAttr !== t.dstAttr)',
    '    .map((t) => ({ srcId: t.srcAttr, dstId: t.dstAttr, attr: { weight: t.attr.weight } })),',
    '  { group: 0, members: 0 },',
    ').groupEdges((a, b) => ({ weight: a.weight + b.weight }));',
  ];
}
