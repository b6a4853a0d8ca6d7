import { describe, expect, test } from 'vitest';
import { memoryFile, read } from '../../testing/files.ts';
import { readGraph } from '../read-graph.ts';

describe('properties, labels and positions are kept', () => {
  test('GraphML, with a nested graph and the drawing data of yEd', async () => {
    const { vertexFields, directed } = await read(`<graphml>
      <key id="a" for="node" attr.name="big" attr.type="long"/>
      <key id="b" attr.name="ok" attr.type="boolean"><default>false</default></key>
      <graph edgedefault="undirected">
        <node id="p"><data key="a">9007199254740993</data><data key="b">True</data>
          <graph><node id="q"><data key="y"><y:ShapeNode><y:Geometry x="10" y="20" width="4" height="6"/>
            <y:NodeLabel><![CDATA[<Q>]]></y:NodeLabel></y:ShapeNode></data></node></graph></node>
      </graph></graphml>`);
    expect(directed).toBe(false);
    expect(vertexFields).toEqual({
      big: [9007199254740993n, null],
      ok: [true, false],
      label: [null, '<Q>'],
      x: [null, 12],
      y: [null, 23],
    });
  });

  test('GEXF, whose y points up', async () => {
    const node = '<node id="a" label="Ann"><viz:position x="1" y="2"/><viz:color r="255" g="0" b="16"/></node>';
    const { vertexFields } = await read(`<gexf><graph><nodes>${node}</nodes></graph></gexf>`);
    expect(vertexFields).toEqual({ label: ['Ann'], x: [1], y: [-2], color: ['#ff0010'] });
  });

  test('GML', async () => {
    const content =
      'graph [ # one\nnode [ id 1 label "Zo&#235; &amp;\n[co]" graphics [ x 1.5 y 2 w 9 ] home [ zip "02134" ] ] ]';
    expect((await read(content)).vertexFields).toEqual({
      label: ['Zoë &\n[co]'],
      x: [1.5],
      y: [2],
      'home.zip': ['02134'],
    });
  });

  test('Pajek, with two modes and lists', async () => {
    expect(
      await read('*Vertices 3 1\n1 "Ann Lee" 0.1 0.9\n2 b\n*Edgeslist\n1 2 3\n*Partition x\n*Vertices 3\n'),
    ).toMatchObject({
      edges: [
        [1, 2],
        [1, 3],
      ],
      directed: false,
      vertexFields: { label: ['Ann Lee', 'b', null], x: [0.1, null, null], y: [0.9, null, null], mode: [1, 2, 2] },
    });
  });

  test('JSON as Python writes it', async () => {
    const { vertexFields } = await read(
      '{"nodes":[{"id":1,"a":NaN,"b":[1,2],"__proto__":"\\u00e9"},{"id":2,"a":Infinity}],"links":[]}',
    );
    expect(Object.entries(vertexFields)).toEqual([
      ['a', [null, Infinity]],
      ['b', ['[1,2]', null]],
      ['__proto__', ['é', null]],
    ]);
  });

  test('a NetworkX dictionary, and SIF', async () => {
    expect(await read(`New York\tRome\t{'by': "Ann's", 'open': True}\n`)).toMatchObject({
      edges: [['New York', 'Rome']],
      edgeFields: { by: ["Ann's"], open: [true] },
    });
    expect(await read('a pp b c\nd\n', {}, 'x.sif')).toMatchObject({
      ids: ['a', 'b', 'c', 'd'],
      edgeFields: { interaction: ['pp', 'pp'] },
    });
  });

  test('the node files of Gephi and Neo4j', async () => {
    expect(await read('Id,Label,X\n1,Ann,2\n')).toMatchObject({
      format: 'vertices',
      vertexFields: { label: ['Ann'], x: [2] },
    });
    const { vertexFields } = await read('zip:string,code:ID,n:int,old:IGNORE,:LABEL\n10001,a,2,x,Town\n');
    expect(vertexFields).toEqual({ zip: ['10001'], n: [2], labels: ['Town'] });
  });
});

test.each([
  ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}', [[1, 0]]],
  ['{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"b","target":"a"}]}', [['b', 'a']]],
  ['{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}', [['b', 'a']]],
  ['{"nodes":[{"id":1},{"id":0}],"links":[{"source":1,"target":0}]}', [[1, 0]]],
  ['{"nodes":[{"id":"a"}],"links":[{"source":{"id":"a","x":1},"target":{"id":"a"}}]}', [['a', 'a']]],
  ['{"graph":{"nodes":{"a":{}},"edges":[{"from":"a","to":"a"}]}}', [['a', 'a']]],
])('the ends in %s are found', async (content, edges) => expect((await read(content)).edges).toEqual(edges));

describe('matrices', () => {
  test('a bare one is numbered from 0, and a small one is a question', async () => {
    expect(await read('0 1 0 0\n0 0 0 0\n0 0 0 0\n1 0 0 0\n')).toMatchObject({
      ids: [0, 1, 2, 3],
      edges: [
        [0, 1],
        [3, 0],
      ],
    });
    await expect(read('0,1,0\n1,0,1\n0,1,0\n')).rejects.toThrow('--format matrix');
  });

  test('an undirected one has each edge once', async () => {
    expect((await read('who,a,b\na,0,2\nb,2,1\n', { directed: false })).edges).toEqual([
      ['a', 'b'],
      ['b', 'b'],
    ]);
  });
});

describe('two-mode data', () => {
  test.each([
    ['% bip unweighted\n1 1\n', {}, ['source:1', 'target:1']],
    ['user,film\n1,1\n', { twoMode: true }, ['user:1', 'film:1']],
    [':START_ID(Person),:END_ID(Film)\n1,1\n', {}, ['Person:1', 'Film:1']],
    ['%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n', {}, ['row:1', 'column:1']],
    [',x,y\na,1,0\n', { format: 'matrix' }, ['row:a', 'column:x']],
    ['% bip unweighted\n1 1\n', { twoMode: false }, [1, 1]],
  ])('%j with %j', async (content, options, edge) => expect((await read(content, options)).edges).toEqual([edge]));

  test('a vertex table must say which kind it holds', async () => {
    const join = (table) => read('user,film\n1,1\n', { twoMode: true, vertices: memoryFile(table) });
    expect((await join('film,year\n1,1999\n')).vertexFields).toEqual({ year: [1999, null], mode: [2, 1] });
    await expect(join('id,year\n1,1999\n')).rejects.toThrow('Call the id column "user" or "film"');
  });
});

describe('options for text', () => {
  test('a separator overrules detection', async () => {
    expect((await read('a,b^"c^d"\n', { separator: '^' })).edges).toEqual([['a,b', 'c^d']]);
    await expect(read('1.2\n', { separator: '.' })).rejects.toThrow('cannot be a separator');
  });

  test('an encoding comes from the option or the XML declaration', async () => {
    expect((await read(Buffer.from('\xff,\xe0\n', 'latin1'), { encoding: 'cp1251' })).edges).toEqual([['я', 'а']]);
    const xml = '<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="\xff"/></graph></graphml>';
    expect((await read(Buffer.from(xml, 'latin1'))).ids).toEqual(['я']);
    await expect(read('1 2', { encoding: 'morse' })).rejects.toThrow('no encoding "morse"');
  });

  test('composed and decomposed accents name one vertex', async () => {
    expect((await read('source,target\nZoe\u0308,a\nZoë,a\n')).ids).toEqual(['Zoe\u0308', 'a']);
  });
});

describe('a bad line stops the read, or is reported if the user chooses', () => {
  test.each([
    ['7\n1 2\n2 3\n', 1, 'found 1 field'],
    ['from,to,weight\n1,2,1\n8,9,x\n2,3,1\n', 3, 'the weight "x"'],
    ['from,to\n"8,9\n1,2\n2,3\n', 2, 'a quote opens here'],
    ["1 2 {}\n8 9 {'a': }\n2 3 {}\n", 2, 'expected a value'],
    ['p edge 3 3\ne 1 2\ne 1 4\ne 2 3\n', 3, 'expected a vertex number from 1 to 3'],
    ['*Vertices 3\n*Edges\n1 2\n1\n2 3\n', 4, 'expected a vertex number'],
    ['graph [ edge [ source 1 target 2 ]\nedge [ source 9 ]\nedge [ source 2 target 3 ] ]', 2, 'an edge has no target'],
    ['{"links":[[1,2],\n{"source":9},[2,3]]}', 2, 'an edge has no target'],
    [
      '<graphml><graph><edge source="1" target="2"/>\n<hyperedge/><edge source="2" target="3"/></graph></graphml>',
      2,
      'this is a hyperedge',
    ],
  ])('%j', async (content, line, reason) => {
    await expect(read(content)).rejects.toThrow(`line ${line}: ${reason}`);
    const { graph, report } = await readGraph(memoryFile(content), { skipBadLines: true });
    expect([...graph.ids]).toEqual([1, 2, 3]);
    expect(report).toMatchObject({
      edgeRecords: 2,
      skippedCount: 1,
      skipped: [{ line, reason: expect.stringContaining(reason) }],
    });
  });

  test('the report lists the first hundred and counts all', async () => {
    const { report } = await readGraph(memoryFile(`from,to\n${'1,\n'.repeat(250)}`), { skipBadLines: true });
    expect([report.skipped.length, report.skippedCount]).toEqual([100, 250]);
  });
});

test.each(['a.graphml', 'a.gexf', 'a.gml', 'a.json'])('an empty %s is a failed export, not an empty graph', (name) =>
  expect(read('', {}, name)).rejects.toThrow(name),
);

test('a long comment does not hide the format', async () => {
  expect((await read(`${'c remark\n'.repeat(600)}p sp 2 1\na 1 2 1\n`, {}, 'a.gr')).edges).toEqual([[1, 2]]);
});

test.each([
  ['p sp 3 2\na 1 2 1\n', 'line 1: this line declares 2 entries, but the file has 1'],
  ['<graphml><graph>\n<node id="a"/>', 'line 2: this is not well-formed XML'],
  ['{"nodes":[\n{"id":1} {"id":2}]}', 'line 2: expected "," or "]"'],
  ['{"people":[]}', 'Its keys are: people'],
  ['graph [\nnode [ id 1', 'line 2: "node [" is not closed'],
  ['graph [ node [ id 1 a 1 ]\nnode [ id 1 a 2 ] ]', 'line 2: vertex "1" is declared again'],
])('%j is refused', (content, message) => expect(read(content)).rejects.toThrow(message));
