// Layouts in which well-known collections publish their graphs. The rows are made up.
import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/runtime/random.ts';
import { memoryFile, read } from '../../testing/files.ts';
import { zip } from '../../testing/samples.ts';
import { previewGraph } from '../preview-graph.ts';
import type { ReadOptions } from '../read-options.ts';

const random = new Random(16);
const EDGES = Array.from({ length: 80 }, () => [1 + random.below(30), 1 + random.below(30)]);
const rows = (line: (a: number, b: number, row: number) => string): string =>
  EDGES.map(([a, b], row) => `${line(a, b, row)}\n`).join('');
const edgesOf = async (content: string | Uint8Array, options?: ReadOptions, name?: string): Promise<string> =>
  (await read(content, options, name)).edges.map((edge) => edge.join('>')).join(' ');
const SECOND_AND_THIRD = { source: '2', target: '3' };

describe('ends that are not the first two columns', () => {
  test.each([
    ['contacts after a time', rows((a, b, row) => `${1300000000 + 20 * row}\t${a}\t${b}\tMED\tNUR`)],
    ['contacts after a date', rows((a, b, row) => `2020-01-${10 + (row >> 3)},${a},${b}`)],
    ['roads after their number', rows((a, b, row) => `${row} ${a} ${b} 0.25`)],
    [
      'a header in a comment, with several pairs',
      `#Id\tGene A\tGene B\tName A\tName B\n${rows((a, b) => `7\t${a}\t${b}\tg${a}\tg${b}`)}`,
    ],
  ])('%s: the question names the flags that read it', async (_, content) => {
    await expect(read(content)).rejects.toThrow('use --source 2 --target 3');
    expect((await previewGraph(memoryFile(content))).question?.choices[0].options).toEqual(SECOND_AND_THIRD);
    expect((await read(content, SECOND_AND_THIRD)).edges).toEqual(EDGES);
  });

  test.each([
    ['a layer', rows((a, b, row) => `${1 + (row >> 5)} ${a} ${b} 1`)],
    ['seconds from the start', rows((a, b, row) => `${20 * (row >> 1)} ${a} ${b}`)],
    ['a row number', rows((a, b, row) => `${row},${a},${b}`)],
  ])('%s in column 1 gets a warning', async (_, content) => {
    expect((await read(content)).warnings).toContain('use --source 2 --target 3');
  });

  test('weights in the range of the ids get none, though the sorted file starts with few sources', async () => {
    const complete = Array.from(
      { length: 100 * 100 },
      (_, at) => `${Math.floor(at / 100)} ${at % 100} ${random.below(100)}`,
    );
    expect((await read(complete.join('\n'))).warnings).toBe('');
  });

  test.each(['user,event_type,seconds\n1,view,2\n', 'user,group,friend_id,since\n1,7,2,2020\n'])(
    'a user and a thing are not enough in %j',
    (content) => expect(read(content)).rejects.toThrow('cannot tell which columns'),
  );

  test('triples and routes are offered the columns that share ids', async () => {
    await expect(read(rows((a, b) => `p${a}\tknows\tp${b}`))).rejects.toThrow('use --source 1 --target 3');
    await expect(read(rows((a, b) => `XY,9,P${a},P${b},,0,0`))).rejects.toThrow('use --source 3 --target 4');
  });

  test.each([
    ['a header above another comment', '# line\tfrom\tto\n# Date: today\nx\t1\t2\ny\t2\t3\n'],
    ['subjects and objects', 'subject,predicate,object\n1,likes,2\n2,likes,3\n'],
    ['users and films', 'userId,movieId,rating,timestamp\n1,2,4,9\n2,3,5,9\n'],
  ])('%s', async (_, content) => expect(await edgesOf(content)).toBe('1>2 2>3'));
});

describe('tables that are no edge lists', () => {
  test.each([
    ['coordinates', rows((a, b, row) => `${row} -121.${a}5 41.${b}5`), 'Column 2 holds fractions'],
    ['neighbours with weights', '1\t2,7\t3,9\n2\t1,7\t3,4\n3\t1,9\t2,4\n4\t1,2\t2,2\n', 'Column 2 holds fractions'],
    ['features', rows((a, _, row) => `${row} 0 0 ${a % 2} 0 0 1 0 theory`), 'Most of the cells are 0'],
  ])('%s', async (_, content, cause) => {
    const message = await read(content).catch((error: Error) => error.message);
    expect(message).toContain(cause);
    expect(message).not.toContain('--format');
  });

  test('a row of sources over a row of targets gets a warning', async () => {
    expect((await read('0 1 1 2 5\n1 0 2 1 4\n')).warnings).toContain('transpose');
  });

  test('a table with a header is not offered as a matrix', async () => {
    await expect(read(`t,i,j\n${rows((a, b) => `2020,${a},${b}`)}`)).rejects.not.toThrow('matrix');
  });

  test.each([
    ['4\n0 1 0 0\n0 0 0 1\n0 0 0 0\n1 0 0 0\n', undefined, '0>1 1>3 3>0'],
    ['4\n51 0 .5 0 0\n52 0 0 0 1\n53 0 0 0 0\n57 1 0 0 0\n', undefined, '51>52 52>57 57>51'],
    ['51 0 .5 0\n52 0 0 1\n57 1 0 0\n', 'matrix', '51>52 52>57 57>51'],
  ])('the matrix %j', async (content, format, edges) => expect(await edgesOf(content, { format })).toBe(edges));
});

describe('text as people type and print it', () => {
  test.each([
    '1: 2\n2: 3\n',
    '1: 2\n2: 3\n3:\n',
    '1 -> 2\n2 -> 3\n',
    '1->2\n2-->3\n',
    '| from | to |\n|---|:--|\n| 1 | 2 |\n| 2 | 3 |\n',
    '+---+---+\n|src|dst|\n+---+---+\n|  1|  2|\n|  2|  3|\n+---+---+\n',
    ' src | dst \n-----+-----\n   1 |   2\n   2 |   3\n(2 rows)\n',
    'p tw 3 2\n1 2\n2 3\n',
    '1 Ann Lee\n2 Bo\n3 Cy\n#\n1 2 likes\n2 3\n',
    '{"1": [2], "2": [3], "3": []}',
  ])('%j', async (content) => expect(await edgesOf(content)).toBe('1>2 2>3'));

  test('an arrow may lead to several neighbours, but a weight is not taken for one', async () => {
    expect(await edgesOf('0 -> 1,2\n1 -> 2\n')).toBe('0>1 0>2 1>2');
    expect(await edgesOf('a -> b, 5\nb -> c, 7\n').catch(() => '')).not.toContain('a>5');
  });

  test('a quote may be escaped with a backslash, and a path may end in one', async () => {
    const { edges } = await read('from,to\n"say \\"hi\\", \\\\",a\\\\b\n"12\\"",x\n"C:\\",x\n');
    expect(edges).toEqual([
      ['say "hi", \\', 'a\\\\b'],
      ['12"', 'x'],
      ['C:\\', 'x'],
    ]);
  });

  test('a lone # among edges is a comment', async () => {
    expect(await edgesOf('1 2\n2 3\n3 1\n#\n1 3\n')).toBe('1>2 2>3 3>1 1>3');
  });
});

test('a GAL file keeps its islands, and a wrong count is an error', async () => {
  expect(await read('0 3 towns ID\n7 1\n8\n9 0\n\n8 1\n7\n', {}, 'a.gal')).toMatchObject({
    ids: [7, 8, 9],
    edges: [
      [7, 8],
      [8, 7],
    ],
  });
  await expect(read('2\n7 2\n8\n', {}, 'a.gal')).rejects.toThrow('line 3: expected 2 neighbours');
});

test.each([
  ['a.xgmml', '<graph><node id="1"/><node id="2"/><edge source="1" target="2"/></graph>'],
  ['a.gxl', '<gxl><graph edgemode="defaultundirected"><edge from="1" to="2"/></graph></gxl>'],
  [
    'a.cx',
    '[{"metaData":[]},{"edges":[{"@id":5,"s":1,"t":2}]},{"edgeAttributes":[{"po":5,"n":"directed","v":"false"}]}]',
  ],
])('%s may be undirected', async (name, content) => {
  expect(await read(content, {}, name)).toMatchObject({ edges: [[1, 2]], directed: false });
});

test('a pathway of a timetable may run both ways', async () => {
  expect(await edgesOf('from_stop_id,to_stop_id,is_bidirectional\n1,2,0\n2,3,1\n')).toBe('1>2 2>3 3>2');
});

describe('archives', () => {
  test('edges and vertices beside the properties of the graph', async () => {
    const files = {
      'edges.csv': '# source, target\n0,1\n',
      'nodes.csv': '# index, name\n0,a\n1,b\n2,c\n',
      'gprops.csv': 'name,x\n',
    };
    expect(await read(zip(files))).toMatchObject({ ids: [0, 1, 2], vertexFields: { name: ['a', 'b', 'c'] } });
  });

  test('a TU data set', async () => {
    const files = { 'M_A.txt': '1, 2\n2, 3\n', 'M_graph_indicator.txt': '1\n1\n1\n', 'M_node_labels.txt': '0\n0\n4\n' };
    expect(await edgesOf(zip(files))).toBe('1>2 2>3');
  });

  test('tables of different things are not offered as parts of one', async () => {
    const files = Object.fromEntries(['stops', 'trips', 'agency', 'routes'].map((name) => [`${name}.txt`, '1 2\n']));
    await expect(read(zip(files))).rejects.toThrow(/Choose one with --entry\.$/);
  });
});

test.each([
  ['@prefix e: <urn:e:> .\ne:a e:knows e:b .\n', 'Turtle'],
  ['(mclheader\nmcltype matrix\n', 'MCL'],
  ['t # 0\nv 0 1\nv 1 1\ne 0 1 0\n', 'gSpan'],
  ['graph TD\n  A --> B\n', 'Mermaid'],
  ['NAME: x\nTYPE: TSP\nDIMENSION: 4\n', 'TSPLIB'],
  ['MATLAB 5.0 MAT-file\0', 'MATLAB'],
])('%j is refused by name', (content, name) => expect(read(content)).rejects.toThrow(name));

test('a preview says that it counted only the start of a file', async () => {
  const { warnings } = await previewGraph(memoryFile(`from,to,weight\n${'1,2,\n2,3,4\n'.repeat(300_000)}`));
  expect(warnings.join()).toMatch(/An empty weight counts as 1 \(at least [\d,]+ lines/);
});
