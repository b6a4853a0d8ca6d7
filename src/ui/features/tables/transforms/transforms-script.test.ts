// The steps work on columns and the script on the engine's operators, so each checks the other.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseParameters } from '../../../../engine/algorithms/parameters.ts';
import { algorithms } from '../../../../engine/algorithms/registry.ts';
import { Graph } from '../../../../engine/graph.ts';
import { applyTransforms } from '../../../../tables/apply-transforms.ts';
import { loadScript } from '../../../../workers/script.ts';
import { builtInCode } from './built-in-code.ts';
import { tests } from './filters.ts';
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
      let made: unknown;
      try {
        made = applyTransforms(opened, steps);
      } catch (error) {
        expect(error.message).toMatch(/no vertices/);
        fc.pre(false);
      }
      expect(contents(run(transformsScript(opened, steps), opened))).toEqual(contents(Graph.fromData(made)));
    }),
    { seed: 6, numRuns: 200 },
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
    const values = builtIn(
      Graph.fromData(data, 3),
      parseParameters(parameters, params, data),
      context,
    ).vertices.collect();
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
