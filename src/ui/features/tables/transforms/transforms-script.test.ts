// The steps work on columns and the script on the engine's operators, so each checks the other.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseParameters } from '../../../../engine/algorithms/parameters.ts';
import { algorithms } from '../../../../engine/algorithms/registry.ts';
import { Graph } from '../../../../engine/graph.ts';
import { applyTransforms } from '../../../../tables/apply-transforms.ts';
import { collectResult } from '../../../../workers/result-table.ts';
import { loadScript } from '../../../../workers/script.ts';
import { tests } from '../../../state/tables/filters.ts';
import { builtInCode } from './built-in-code.ts';
import { transformsScript } from './transforms-script.ts';

const hostile = ['__proto__', 'constructor', 'a"b\'c', '`$x`\\', '*/\n throw 1; //', '\u2028throw 1', '=1+1', 'é b'];
const idKinds = [
  Float64Array.of(-1, 2, 3, 10, 11, 12),
  BigInt64Array.of(1n, 2n, 3n, 4n, 2n ** 62n, 2n ** 62n + 1n),
  hostile.slice(0, 6).sort(),
];
const cell = fc.oneof(fc.constantFrom(...hostile.slice(2, 6)), fc.constantFrom(null, 0, 2.5, Infinity, true, 7n));
const cells = (length) => fc.array(cell, { minLength: length, maxLength: length });

const cases = fc
  .tuple(fc.constantFrom(...idKinds), fc.shuffledSubarray(hostile, { minLength: 3 }), fc.integer({ min: 1, max: 14 }))
  .chain(([ids, [vertexName, edgeName, joinedName], count]) => {
    const numbers = (max) => fc.array(fc.nat(max), { minLength: count, maxLength: count });
    const filter = (rows, ...columns) =>
      fc.record({
        kind: fc.constant('filter'),
        rows: fc.constant(rows),
        conditions: fc.array(
          fc
            .record({
              column: fc.constantFrom(...columns),
              test: fc.constantFrom(...tests),
              value: fc.oneof(cell, fc.constantFrom(...ids)).filter((value) => value !== null),
            })
            .map((each) => (each.column.field === 'weight' ? { ...each, value: 2 } : each)),
          { minLength: 1, maxLength: 2 },
        ),
      });
    const step = fc.oneof(
      filter('vertices', { of: 'vertex' }, { of: 'vertex', field: vertexName }),
      filter(
        'edges',
        { of: 'source' },
        { of: 'target', field: vertexName },
        { of: 'edge', field: edgeName },
        { of: 'edge', field: 'weight' },
      ),
      fc.constantFrom('largest-component', 'drop-isolated', 'reverse').map((kind) => ({ kind })),
      fc.record({
        kind: fc.constant('range'),
        column: fc.constantFrom(
          { of: 'vertex', field: vertexName },
          { of: 'edge', field: edgeName },
          { of: 'edge', field: 'weight' },
        ),
        min: fc.constantFrom(undefined, 0, 2),
        max: fc.constantFrom(undefined, 2.5, 7),
      }),
      fc.record({
        kind: fc.constant('values'),
        column: fc.constantFrom({ of: 'vertex', field: vertexName }, { of: 'edge', field: edgeName }),
        values: fc.array(cell, { maxLength: 6 }),
      }),
      fc.record({
        kind: fc.constant('neighbourhood'),
        id: fc.constantFrom(...Array.from(ids, String)),
        hops: fc.integer({ min: 1, max: 3 }),
        direction: fc.constantFrom('in', 'out', 'either'),
      }),
      fc.constantFrom(
        { kind: 'mutual' },
        { kind: 'groups', field: vertexName },
        { kind: 'rename', field: vertexName, name: joinedName },
      ),
      fc
        .oneof(
          fc.constantFrom('sources', 'targets'),
          cell.map((value) => ({ field: vertexName, value })),
        )
        .map((onto) => ({ kind: 'projection', onto })),
      fc.constantFrom('sum', 'min', 'max', 'count').map((weights) => ({ kind: 'merge', weights })),
      cells(4).map((values) => ({
        kind: 'columns',
        from: 'table',
        title: hostile[4],
        ids: ids.slice(1, 5),
        fields: [{ name: joinedName, values }],
      })),
    );
    const graph = fc
      .tuple(numbers(5), numbers(5), numbers(4), cells(6), cells(count), fc.boolean())
      .map(([src, dst, weights, ofVertices, ofEdges, directed]) => ({
        ids,
        src: Int32Array.from(src),
        dst: Int32Array.from(dst),
        directed,
        vertexFields: [{ name: vertexName, values: ofVertices }],
        edgeFields: [
          { name: 'weight', values: Float64Array.from(weights) },
          { name: edgeName, values: ofEdges },
        ],
      }));
    return fc.tuple(graph, fc.array(step, { minLength: 1, maxLength: 4 }));
  });

const run = (source, data) => loadScript(source, 'script.ts', { console })(Graph.fromData(data, 3));
const rowText = (row) =>
  Object.entries(row)
    .map(([name, value]) => `${name} ${typeof value} ${value}`)
    .sort()
    .join('|');
const contents = (graph) => ({
  vertices: graph.vertices.collect().map(([id, row]) => [id, rowText(row)]),
  edges: graph.edges
    .collect()
    .map(({ srcId, dstId, attr }) => `${srcId}>${dstId} ${rowText(attr)}`)
    .sort(),
});

test('the script makes the same graph as the steps, whatever the names and values', () => {
  fc.assert(
    fc.property(cases, ([opened, steps]) => {
      // The app never projects onto the sources of undirected edges, which a script sees both ways.
      const undirectedFrom = opened.directed
        ? steps.findIndex(({ kind }) => ['mutual', 'projection'].includes(kind)) + 1 || 9
        : 0;
      fc.pre(!steps.slice(undirectedFrom).some(({ onto }) => typeof onto === 'string'));
      let made: unknown;
      try {
        made = applyTransforms(opened, steps);
      } catch (error) {
        expect(error.message).toMatch(/no vertices|no column|no vertex|No two vertices|is empty/);
        fc.pre(false);
      }
      expect(contents(run(transformsScript(opened, steps), opened))).toEqual(contents(Graph.fromData(made)));
    }),
    { seed: 6, numRuns: 500 },
  );
});

test.each([true, false])('a kept result is computed again as its built-in does (directed: %s)', (directed) => {
  const [src, dst] = [Int32Array.of(0, 1, 2, 2, 3, 4, 0), Int32Array.of(1, 2, 0, 3, 4, 3, 3)];
  const data = { ids: idKinds[2], src, dst, directed, vertexFields: [], edgeFields: [] };
  const checked = algorithms.filter(({ name, parameters, run: builtIn }) => {
    const params = Object.fromEntries(
      parameters.filter((each) => each.required).map((each) => [each.name, data.ids[0]]),
    );
    if (!builtInCode({ name, params }, data)) return false;
    const context = { directed, report() {} };
    const result = builtIn(Graph.fromData(data, 3), parseParameters(parameters, params, data), context);
    const {
      columns: [ids, ...fields],
    } = collectResult(result);
    const values = Array.from(ids.values, (id, row) => [
      id,
      fields.length === 1
        ? fields[0].values[row]
        : Object.fromEntries(fields.map((field) => [field.name, field.values[row]])),
    ]);
    const output = name === 'hits' ? 'hub' : 'value';
    const step = {
      kind: 'columns',
      from: 'result',
      title: name,
      ids: [],
      fields: [{ name: 'kept', values: [] }],
      call: { name, params, outputs: [output] },
    };
    const kept = run(transformsScript(data, [step]), data).vertices.collect();
    expect(kept, name).toEqual(values.map(([id, value]) => [id, { kept: name === 'hits' ? value.hub : value }]));
    expect(run(transformsScript(data, [], { name, params }), data).vertices.collect(), name).toEqual(values);
    return true;
  });
  expect(checked).toHaveLength(21);
});

const calls = {
  ids: Float64Array.of(1, 2, 3, 4, 5),
  src: Int32Array.of(0, 1, 2, 3, 1),
  dst: Int32Array.of(1, 2, 0, 4, 0),
  directed: true,
  vertexFields: [{ name: 'team', values: ['x', 'x', 'y', 'y', null] }],
  edgeFields: [],
};

test.each([
  ['ymd', ['2020-01-31', '2020-02-01T00:00:00', '2020/02/29 23:59', '2020-03', null]],
  ['dmy', ['31.01.2020', '01.02.2020', '29/02/2020 23:59', '1-3-2020', null]],
  ['mdy', ['1/31/2020', '2/1/2020', '2/29/2020 23:59', '3/1/2020', null]],
  ['seconds', [1580515199, 1580515200, 1583020799n, 1583020800, null]],
])('a range of times written as %s keeps February, as a step and as a script', (time, values) => {
  const data = { ...calls, edgeFields: [{ name: 'at', values }] };
  const step = {
    kind: 'range',
    column: { of: 'edge', field: 'at' },
    time,
    min: Date.UTC(2020, 1),
    max: Date.UTC(2020, 2) - 1,
  };
  const made = applyTransforms(data, [step]);
  expect(made.edgeFields[0].values).toEqual(values.slice(1, 3));
  expect(contents(run(transformsScript(data, [step]), data))).toEqual(contents(Graph.fromData(made)));
});

const components = {
  kind: 'columns',
  from: 'result',
  title: 'Components',
  ids: [],
  fields: [{ name: 'component', values: [] }],
  call: { name: 'connected-components', params: {}, outputs: ['value'] },
  measure: { name: 'component', hasGroups: true, figures: [] },
};

test('the script numbers the groups of a measure by their size', () => {
  const data = { ...calls, src: Int32Array.of(0, 2, 3), dst: Int32Array.of(1, 3, 4) };
  const rows = run(transformsScript(data, [components]), data).vertices.collect();
  expect(rows.map(([, row]) => row.component)).toEqual([2, 2, 1, 1, 1]);
});
