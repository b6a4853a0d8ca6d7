// The steps as a script for the graph as it was opened. Names and values enter the code only as literals.
import { SuperstepError } from '../../../../engine/errors.ts';
import type { GraphData } from '../../../../engine/graph-data.ts';
import { namesAnEnd } from '../../../../tables/conditions.ts';
import type {
  BuiltInCall,
  ColumnRef,
  ColumnsTransform,
  Condition,
  FilterTransform,
  MergeTransform,
  Transform,
} from '../../../../tables/transform.ts';
import { keyOf, literal, member } from '../../../kit/literal.ts';
import { formatCount, truncate } from '../../../kit/text.ts';
import { builtInCode } from './built-in-code.ts';
import { describeTransform } from './describe-transform.ts';
import { groupsCode, mutualCode, neighbourhoodCode, projectionCode, rangeCode, valuesCode } from './explore-code.ts';

const maxCells = 100_000;
const numberGroupsCode = `/** Numbers the groups from 1, the largest first. */
function numberGroups(labels: (readonly [VertexId, unknown])[]): Map<VertexId, FieldValue> {
  const sizes = new Map<unknown, number>();
  for (const [, label] of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const numbers = new Map([...sizes].sort((a, b) => b[1] - a[1]).map(([label], rank) => [label, rank + 1]));
  return new Map(labels.map(([id, label]) => [id, numbers.get(label) ?? null]));
}`;
const operators = { '=': '===', '≠': '!==', '<': '<', '≤': '<=', '>': '>', '≥': '>=' };

function cellCode({ of, field }: ColumnRef, mirrored: boolean): string {
  const end = (of === 'source') === mirrored ? 'dst' : 'src';
  if (field === undefined) return of === 'vertex' ? 'id' : `t.${end}Id`;
  return member(of === 'vertex' ? 'row' : of === 'edge' ? 't.attr' : `t.${end}Attr`, field);
}

function conditionCode({ column, test, value }: Condition, mirrored: boolean): string {
  const cell = cellCode(column, mirrored);
  if (test === 'is empty' || test === 'is not empty') return `${cell} ${test === 'is empty' ? '===' : '!=='} null`;
  if (test === 'contains')
    return `String(${cell} ?? '').toLowerCase().includes(${literal(String(value).toLowerCase())})`;
  const comparison = `${cell} ${operators[test]} ${literal(value)}`;
  const isSafe = test === '=' || test === '≠' || (column.of === 'edge' && column.field === 'weight');
  return isSafe ? comparison : `typeof ${cell} === '${typeof value}' && ${comparison}`;
}

function filterCode({ rows, conditions }: FilterTransform, { directed }: GraphData): string[] {
  const all = (mirrored: boolean): string => conditions.map((each) => conditionCode(each, mirrored)).join(' && ');
  const bothWays = !directed && namesAnEnd(conditions);
  const test = bothWays ? `(${all(false)}) || (${all(true)})` : all(false);
  return [
    'graph = graph.subgraph({',
    `  ${rows === 'vertices' ? 'vpred: (id, row)' : 'epred: (t)'} => ${test},`,
    '});',
  ];
}

function mergeCode({ weights }: MergeTransform, { edgeFields }: GraphData): string[] {
  const weight = weights === 'min' || weights === 'max' ? `Math.${weights}(a.weight, b.weight)` : 'a.weight + b.weight';
  const others = edgeFields
    .filter(({ name }) => name !== 'weight')
    .map(
      ({ name }) => `  ${keyOf(name)}: ${member('a', name)} === ${member('b', name)} ? ${member('a', name)} : null,`,
    );
  const start = weights === 'count' ? ['graph = graph.mapEdges((edge) => ({ ...edge.attr, weight: 1 }));'] : [];
  return [...start, 'graph = graph.groupEdges((a, b) => ({', `  weight: ${weight},`, ...others, '}));'];
}

function joinCode(table: string, { fields }: ColumnsTransform, cell: (place: number) => string): string[] {
  const cells = fields.map(({ name }, place) => `  ${keyOf(name)}: ${cell(place)} ?? null,`);
  return [`graph = graph.outerJoinVertices(${table}, (id, row, found) => ({`, '  ...row,', ...cells, '}));'];
}

/** Values that cannot be computed again are written out, in `tables`, below the function. */
function columnsCode(step: ColumnsTransform, number: number, opened: GraphData, tables: string[]): string[] {
  const { call, ids, fields } = step;
  const code = call && builtInCode(call, opened);
  if (call && code) {
    const cell = (place: number): string =>
      call.outputs[place] === 'value' ? 'found' : member('found', call.outputs[place]).replace(/^found\.?/, 'found?.');
    const result = `const result${number} = ${code};`;
    if (!step.measure?.hasGroups) return [result, ...joinCode(`result${number}.vertices`, step, cell)];
    const numbered = `numberGroups(result${number}.vertices.collect().map(([id, found]) => [id, ${cell(0)}] as const))`;
    if (!tables.includes(numberGroupsCode)) tables.push('', numberGroupsCode);
    return [result, ...joinCode(numbered, step, () => 'found')];
  }
  if (ids.length * fields.length > maxCells) {
    throw new SuperstepError(
      `Step ${number} has more than ${formatCount(maxCells)} cells, too many to write into a script. A script that you run now reads them from each vertex's row.`,
    );
  }
  const rows = Array.from({ length: ids.length }, (_, row) =>
    literal([ids[row], fields.map(({ values }) => values[row])]),
  );
  tables.push(
    '',
    `const table${number} = new Map<VertexId, FieldValue[]>([`,
    rows.map((row) => `  ${row},`).join('\n'),
    ']);',
  );
  return joinCode(`table${number}`, step, (place) => `found?.[${place}]`);
}

function stepCode(step: Transform, number: number, opened: GraphData, tables: string[]): string[] {
  switch (step.kind) {
    case 'filter':
      return filterCode(step, opened);
    case 'range':
      return rangeCode(step);
    case 'values':
      return valuesCode(step, number);
    case 'neighbourhood':
      return neighbourhoodCode(step, number);
    case 'mutual':
      return [...mutualCode(number), ...stepCode({ kind: 'drop-isolated' }, number, opened, tables)];
    case 'projection':
      return projectionCode(step, number);
    case 'groups':
      return groupsCode(step, number);
    case 'rename':
      return [
        `graph = graph.mapVertices((id, { ${keyOf(step.field)}: cell, ...row }) => ({ ...row, ${keyOf(step.name)}: cell }));`,
      ];
    case 'largest-component':
      return [
        `const parts${number} = graph.connectedComponents();`,
        `const [largest${number}] = parts${number}.vertices`,
        '  .map(([id, part]) => [part, 1] as const)',
        '  .reduceByKey((a: number, b: number) => a + b)',
        '  .reduce((a, b) => (a[1] > b[1] || (a[1] === b[1] && a[0] < b[0]) ? a : b));',
        `graph = graph.mask(parts${number}.subgraph({ vpred: (id, part) => part === largest${number} }));`,
      ];
    case 'drop-isolated':
      return [
        'graph = graph.filter((all) => all.outerJoinVertices(all.degrees, (id, row, degree) => degree), {',
        '  vpred: (id, degree) => degree !== undefined,',
        '});',
      ];
    case 'reverse':
      return ['graph = graph.reverse();'];
    case 'merge':
      return mergeCode(step, opened);
    case 'columns':
      return columnsCode(step, number, opened, tables);
  }
}

/** It returns the result of `last`, where that is a short call, and otherwise the graph. */
export function transformsScript(opened: GraphData, steps: readonly Transform[], last?: BuiltInCall): string {
  const tables: string[] = [];
  const body: string[] = [];
  // Of the graph before each step, the code needs only the direction and the names of the edge columns.
  let shape = opened;
  for (const [place, step] of steps.entries()) {
    // A line break would end the comment.
    const comment = truncate(describeTransform(step).replace(/[\s\p{Cc}]+/gu, ' '), 110);
    body.push(`// ${place + 1}. ${comment}`, ...stepCode(step, place + 1, shape, tables), '');
    if (step.kind === 'mutual' || step.kind === 'projection') shape = { ...shape, directed: false, edgeFields: [] };
    if (step.kind === 'groups') shape = { ...shape, edgeFields: [] };
  }
  body.push(`return ${(last && builtInCode(last, shape)) ?? 'graph'};`);
  const buildsGraph = steps.some(({ kind }) => kind === 'projection' || kind === 'groups');
  const imports = [
    ...(buildsGraph ? ["import { Graph } from 'superstep';"] : []),
    ...(buildsGraph || tables.length > 0 ? ["import type { FieldValue, VertexId } from 'superstep';"] : []),
  ];
  return [
    ...(imports.length > 0 ? [...imports, ''] : []),
    'export default (graph: InputGraph) => {',
    ...body.map((line) => line && `  ${line}`),
    '};',
    ...tables,
    '',
  ].join('\n');
}
