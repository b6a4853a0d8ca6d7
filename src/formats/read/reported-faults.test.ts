// Inputs that users have reported to other graph tools.
import { expect, test } from 'vitest';
import { givenPoints } from '../../workers/layout/given-points.ts';
import { bytesOf, memoryFile, read } from '../testing/files.ts';
import { writeGraph } from '../write/write.ts';
import { readGraph } from './read-graph.ts';

const gexf = (nodes, edges = '') => `<gexf><graph>\n<nodes>${nodes}</nodes>\n<edges>${edges}</edges></graph></gexf>`;

test('a source,target CSV opens', async () => {
  expect(await read('source,target\na,b\n')).toMatchObject({ format: 'csv', edges: [['a', 'b']] });
});

test('a byte-order mark does not hide the Source column', async () => {
  expect((await read('\ufeffSource,Id,Target\r\na,9,b\r\n')).edges).toEqual([['a', 'b']]);
});

test('quotes do not leak into ids', async () => {
  expect((await read('"a";"b"\n"a";"c"\n"c";"d"\n')).ids).toEqual(['a', 'b', 'c', 'd']);
});

test('a weight is not a vertex', async () => {
  expect(await read('1 2 0.5\n')).toMatchObject({ ids: [1, 2], edgeFields: { weight: [0.5] } });
});

test('reciprocal edges both stay in an undirected graph', async () => {
  expect((await read('a,b\nb,a\n', { directed: false })).edges).toEqual([
    ['a', 'b'],
    ['b', 'a'],
  ]);
});

test('a vertex with only zeros in a matrix stays', async () => {
  expect(await read(';A;B;E\nA;0;1;0\nB;0;0;0\nE;0;0;0\n')).toMatchObject({
    ids: ['A', 'B', 'E'],
    edges: [['A', 'B']],
  });
});

test('a GEXF edge to an undeclared vertex creates it, and says so', async () => {
  const { notes, report } = await readGraph(memoryFile(gexf('<node id="a"/>', '<edge source="a" target="b"/>')));
  expect(report).toMatchObject({ edgeRecords: 1, declaredVertices: 1, createdVertices: 1 });
  expect(notes.join()).toContain('does not declare, such as "b" (line 3)');
});

test('a GraphML edge with an empty target is named as the cause', async () => {
  const content = '<graphml><graph>\n<node id="a"/>\n<edge source="a" target=""/></graph></graphml>';
  await expect(read(content)).rejects.toThrow('line 3: the target of an edge is empty');
});

test('a GEXF value of an undeclared attribute is kept', async () => {
  expect(await read(gexf('<node id="a"><attvalues><attvalue for="age" value="7"/></attvalues></node>'))).toMatchObject({
    vertexFields: { age: ['7'] },
    notes: expect.stringContaining('"age" is not declared'),
  });
});

test('a vertex and an edge may share an id, which Cytoscape is never given twice', async () => {
  const content =
    '{"elements":[{"data":{"id":"j"}},{"data":{"id":"k"}},{"data":{"id":"j","source":"j","target":"k"}}]}';
  expect(await read(content)).toMatchObject({ ids: ['j', 'k'], edges: [['j', 'k']], edgeFields: { id: ['j'] } });
  const { graph } = await readGraph(memoryFile(content));
  const { elements } = JSON.parse(String(await bytesOf(writeGraph('cytoscape-json', graph))));
  expect(elements.edges).toEqual([{ data: { source: 'j', target: 'k', id_2: 'j' } }]);
});

test('ids that would break a selector are ordinary ids', async () => {
  expect((await read('source,target\nA:1,A 1\n')).edges).toEqual([['A:1', 'A 1']]);
});

test('positions that are all (0, 0) are kept as data, and no layout starts from them', async () => {
  const node = (id) => `<node id="${id}"><viz:position x="0" y="0"/></node>`;
  const { graph } = await readGraph(memoryFile(gexf(node('a') + node('b'))));
  expect(graph.vertexFields.map(({ name, values }) => [name, ...values])).toEqual([
    ['x', 0, 0],
    ['y', 0, 0],
  ]);
  expect(givenPoints(graph, [0, 1]).points.size).toBe(0);
});
