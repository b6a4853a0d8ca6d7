// What the specifications of these formats, and the tools that write them, mean by a file.
import { describe, expect, test } from 'vitest';
import { read } from '../../testing/files.ts';

const edgesOf = async (...args) => (await read(...args)).edges.map((edge) => edge.join('>')).join(' ');

test.each([
  ['a.net', '*Vertices 3\n*Arcs\n2 3 5\n*Edges\n1 2 7\n'],
  ['a.csv', 'Source,Target,Type,Weight\n2,3,Directed,5\n1,2,Undirected,7\n'],
  ['a.gr', 'p sp 3 2\na 2 3 5\ne 1 2 7\n'],
  ['a.gdf', 'edgedef>node1,node2,weight DOUBLE,directed BOOLEAN\n2,3,5,true\n1,2,7,false\n'],
  ['a.json', '{"edges":[{"source":2,"target":3,"weight":5},{"source":1,"target":2,"weight":7,"undirected":true}]}'],
  [
    'a.gexf',
    '<gexf><graph><edges><edge source="2" target="3" weight="5" type="dir"/><edge source="1" target="2" weight="7"/></edges></graph></gexf>',
  ],
  [
    'a.graphml',
    '<graphml><key id="weight" for="edge"/><graph edgedefault="directed"><edge source="2" target="3"><data key="weight">5</data></edge><edge source="1" target="2" directed="false"><data key="weight">7</data></edge></graph></graphml>',
  ],
])('in %s, an undirected edge among directed ones runs both ways', async (name, content) => {
  expect(await edgesOf(content, {}, name)).toBe('2>3 1>2 2>1');
  expect(await read(content, { directed: true }, name)).toMatchObject({
    directed: true,
    edgeFields: { weight: [5, 7, 7] },
  });
  expect(await edgesOf(content, { directed: false }, name)).toBe('2>3 1>2');
});

describe('NetworkX', () => {
  test('an attribute called type does not set the direction of a GEXF edge', async () => {
    const gexf =
      '<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b" type="cites"/></edges></graph></gexf>';
    expect(await read(gexf)).toMatchObject({ directed: true, edgeFields: { type: ['cites'] } });
  });

  test('source wins over source_id', async () => {
    expect(await edgesOf('{"edges":[{"source_id":"doc","source":"a","target":"b"}]}')).toBe('a>b');
  });

  test('in Cytoscape JSON an edge names a node by its value', async () => {
    const node = (id, value) => ({ data: { id, value, name: id } });
    const elements = {
      nodes: [node('(0, 0)', [0, 0]), node('(0, 1)', [0, 1])],
      edges: [{ data: { source: [0, 0], target: [0, 1] } }],
    };
    expect(await read(JSON.stringify({ elements }))).toMatchObject({
      ids: ['(0, 0)', '(0, 1)'],
      edges: [['(0, 0)', '(0, 1)']],
    });
  });

  test('a length that OSMnx stores as text is the weight', async () => {
    const graphml =
      '<graphml><key id="d" for="edge" attr.name="length" attr.type="string"/><graph><edge source="1" target="2"><data key="d">40.5</data></edge></graph></graphml>';
    expect((await read(graphml)).edgeFields.weight).toEqual([40.5]);
    expect((await read(graphml.replace('length', 'travel_time'))).notes).toContain('To use the property "travel_time"');
  });

  test('GML has the entities of HTML', async () => {
    const { vertexFields } = await read('graph [ node [ id 1 label "Fran&ccedil;ois &amp; &Eacute;ve &x;" ] ]');
    expect(vertexFields.label).toEqual(['François & Éve &x;']);
  });
});

describe('METIS', () => {
  test.each([
    ['a.txt', '4 4\n2 3\n1 3\n1 2 4\n3\n', '1>2 1>3 2>3 3>4'],
    ['ring.graph', '% a ring\n4 4\n2 4\n1 3\n2 4\n1 3\n', '1>2 1>4 2>3 3>4'],
    ['isolated.graph', '4 2\n3\n\n1 4\n3\n', '1>3 3>4'],
    ['edges.graph', '1 2\n2 3\n3 1\n', '1>2 2>3 3>1'],
  ])('%s', async (name, content, edges) => expect(await edgesOf(content, {}, name)).toBe(edges));

  test('vertices and edges may have weights', async () => {
    expect(await read('3 2 011 2\n5 6 2 9\n7 8 1 9 3 4\n1 1 2 4\n')).toMatchObject({
      directed: false,
      edgeFields: { weight: [9, 4] },
      vertexFields: { weight: [5, 7, 1], weight2: [6, 8, 1] },
    });
  });

  test('a neighbour that is not declared is an error', async () => {
    await expect(read('3 2\n2\n1 9\n2\n', {}, 'a.graph')).rejects.toThrow(
      'line 3: expected a vertex number from 1 to 3',
    );
  });
});

test('LGL is told by its extension or its shape, and comments in an edge list are not LGL', async () => {
  expect(await edgesOf('# 1\n2 5\n3 7\n# 4\n', {}, 'a.lgl')).toBe('1>2 1>3');
  expect(await read('# a\nb 1\nc 2\n# c\nd\n')).toMatchObject({
    format: 'lgl',
    directed: false,
    edgeFields: { weight: [1, 2, 1] },
  });
  expect(await edgesOf('# north\n1 2\n# south\n3 4\n')).toBe('1>2 3>4');
});

describe('DOT', () => {
  test.each([
    ['digraph { a -> {b c} -> d }', 'a>b a>c b>d c>d'],
    ['digraph{a,b->c}', 'a>c b>c'],
    ['digraph { rankdir=LR; subgraph s {a; b} subgraph s {} -> c }', 'a>c b>c'],
    ['strict graph { a -- b; b -- a; a:p:n -- 007 }', 'a>b a>007'],
    [
      '# cpp\nGRAPH x { "a" + "b" -- "say \\"hi\\"" // no -- edge\n "long\\\nname" -- <<b>é</b>> }',
      'ab>say "hi" longname><b>é</b>',
    ],
  ])('%s', async (content, edges) => expect(await edgesOf(content)).toBe(edges));

  test('defaults hold for what follows them within their braces', async () => {
    const { vertexFields } = await read('graph { a; { node [color=red, label="<\\N>"]; a; b [pos="1,2!"] } c }');
    expect(vertexFields).toEqual({
      color: [null, 'red', null],
      label: [null, '<b>', null],
      x: [null, 1, null],
      y: [null, -2, null],
    });
  });

  test.each([
    ['digraph {\na -- b }', 'line 2: a digraph has no edges written with "--"'],
    ['graph {\na -- "b }', 'line 2: a quote opens here'],
    ['graph {\na --', 'line 2: expected a name, but found the end of the file'],
  ])('%j is malformed', (content, message) => expect(read(content)).rejects.toThrow(message));
});

describe('UCINET DL', () => {
  test.each([
    ['dl n=3 format=nodelist1\nlabels embedded:\ndata:\nAnn Bo "Cy Young"\nbo ANN\n', 'Ann>Bo Ann>Cy Young Bo>Ann'],
    ['DL N=3\nFORMAT = LOWERHALF DIAGONAL ABSENT\nLABELS:\na\nb\nc\nDATA:\n1\n0 1\n', 'b>a c>b'],
    ['DL n=2\nformat = edgelist1\nlabels:\nann, bo\nlabels embedded:\ndata:\nbo ann\n', 'bo>ann'],
    ['dl n=2\nlabels embedded\ndata:\na b\na 0 1\nb 0 0\n', 'a>b'],
    ['dl nr=1, nc=2\nrow labels:\nann\ncol labels:\nx,y\ndata:\n0 1\n', 'row:ann>column:y'],
    ['dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n', 'row:1>column:1'],
  ])('%j', async (content, edges) => expect(await edgesOf(content)).toBe(edges));

  test('several matrices are relations', async () => {
    const { edgeFields } = await read('DL\nN=2 NM=2\nLEVEL LABELS:\nlikes\nfears\nDATA:\n0 1\n0 0\n0 0\n3 0\n');
    expect(edgeFields).toEqual({ weight: [1, 3], relation: ['likes', 'fears'] });
  });

  test('a matrix that is cut short is an error', async () => {
    await expect(read('dl n=2\ndata:\n0 1\n0\n')).rejects.toThrow('line 4: the file ends before its matrix does');
  });
});

test("TNTP's table of trips is refused by name", async () => {
  await expect(read('<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\n<END OF METADATA>\nOrigin 1\n2 : 5.0;\n')).rejects.toThrow(
    'table of trips',
  );
});

test('Matrix Market may hold unsigned integers', async () => {
  expect(await edgesOf('%%MatrixMarket matrix coordinate unsigned-integer general\n2 2 1\n1 2 3\n')).toBe('1>2');
});

test('a GDF cell in quotes may hold commas and apostrophes', async () => {
  const { vertexFields } = await read(
    `nodedef>name,label VARCHAR,color VARCHAR\na,'O'Neil, J','1,2,3'\nb,'tis,"x, ""y"""\n`,
  );
  expect(vertexFields).toEqual({ label: ["O'Neil, J", "'tis"], color: ['1,2,3', 'x, "y"'] });
});
