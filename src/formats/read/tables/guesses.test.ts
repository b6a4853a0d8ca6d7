// Tables that are easy to read as another graph. Each must be read rightly, warned of, or asked about.
import { describe, expect, test } from 'vitest';
import { read } from '../../testing/files.ts';
import { sheetXml, workbook } from '../../testing/samples.ts';

const edgesOf = async (...args) => (await read(...args)).edges.map((edge) => edge.join('>')).join(' ');

describe('columns', () => {
  test.each([
    ['a series of coefficients', 'LINK,A,B,a0,a1,a2\n0,1,2,5,0,0\n1,2,3,4,0,0\n'],
    ['a series from 1', 'geneA,geneB,x1,x2,x3\n1,2,5,0,0\n2,3,4,0,0\n'],
    ["R's write.table", '"V1" "V2"\n"1" 1 2\n"2" 2 3\n'],
    ["R's write.table with named rows", '"from"\t"to"\t"n"\n"x"\t1\t2\t5\n"y"\t2\t3\t5\n'],
    ["pandas' index", ',person,friend\n0,1,2\n1,2,3\n'],
    ["pandas' index and numbers", ',0,1,2\n0,1,2,0.5\n1,2,3,7\n'],
    ["Spark's unnamed columns", '_c0,_c1,_c2\n1,2,9\n2,3,9\n'],
    ['a header in a comment', '#node1\tnode2\tnode1_id\tscore\n1\t2\t18001\t0.9\n2\t3\t18002\t0.5\n'],
    ['the destination first', 'DEST_CITY_NAME,ORIGIN_CITY_NAME,count\n2,1,4\n3,2,2\n'],
    ['camel case', 'amount,toAccount,fromAccount,fee\n9,2,1,0\n9,3,2,0\n'],
    ['unlike names that show their end', 'to_shop,from_depot\n2,1\n3,2\n'],
    ['citations', 'cited,citing\n2,1\n3,2\n'],
    ['times beside stations', 'start_time,end_time,end_station,start_station\n7,8,2,1\n9,9,3,2\n'],
    ['a period in dates', 'node1,node2,from,to\n1,2,2020-01-01,2021-01-01\n2,3,2020-01-02,2021-01-02\n'],
    ['a period in years', 'node1,node2,start,end\n1,2,1990,1995\n2,3,1991,1999\n'],
    ['two lines of counts', '3\n2\n1 2 0.5\n2 3 1\n'],
    ['two colons', '1::2::4::880000001\n2::3::3::880000002\n'],
    ['rows that end in tags', '1\t2\tretweet\t#a\n2\t3\tretweet\t#a\t#b c\n'],
  ])('%s', async (_, content) => expect(await edgesOf(content)).toBe('1>2 2>3'));

  test.each([
    'hasta,desde',
    'Destino,Origen',
    'Arrivée,Départ',
    'Nach,Von',
    'куда,откуда',
    '终点,起点',
    'إلى,من',
    'लक्ष्य,स्रोत',
    '도착,출발',
  ])('%s is a header, with the target first', async (header) =>
    expect(await edgesOf(`${header}\nRoble,Puerto\n`)).toBe('Puerto>Roble'),
  );

  test('a weight is known in other languages', async () => {
    expect((await read('origen;destino;peso\na;b;1,5\n')).edgeFields.weight).toEqual([1.5]);
  });

  test("pandas' numbers above names are a header, but above numbers an edge", async () => {
    expect(await edgesOf('0,1\nann,bo\nbo,cy\n')).toBe('ann>bo bo>cy');
    expect(await edgesOf('0,1\n1,2\n')).toBe('0>1 1>2');
  });

  test('the weight that is offered is a score, and no id, time or row number', async () => {
    const rows = [1, 2, 3, 4].map((n) => `a,b${n},${n},${7 * n},160000000${2 * n},0.${n},0.${9 - n}`).join('\n');
    const { notes, edgeFields } = await read(`from,to,n,paper_id,seen,overlap,combined_score\n${rows}`);
    expect(edgeFields.weight).toBeUndefined();
    expect(notes).toContain('To use column "combined_score"');
  });

  test('times that are taken for weights get a warning', async () => {
    expect((await read('1 2 1082040961\n2 3 1082155839\n')).warnings).toContain(
      'look like times. If they are, use --weight none.',
    );
  });

  test('naming the ends reads rows of any length', async () => {
    expect(await edgesOf('a b\nb c x y\n', { source: '1', target: '2' })).toBe('a>b b>c');
    expect((await read('1 2 rt a\n2 3 rt b c\n3 1 rt\n')).edgeFields.column4).toEqual(['a', 'b c', null]);
  });

  test('a guess that gives two vertices, or only loops, is a question or a warning', async () => {
    const flags = 'x1,x2,who,whom\n0,1,a,b\n1,0,b,c\n0,0,c,d\n1,1,d,a\n';
    await expect(read(flags)).rejects.toThrow(/only 2 vertices.*--source and --target/);
    expect(await edgesOf(flags, { source: 'who', target: 'whom' })).toBe('a>b b>c c>d d>a');
    await expect(read('1 1 7 8\n2 2 8 9\n3 3 9 7\n')).rejects.toThrow('nothing but self loops');
    expect((await read('1 1\n2 2\n3 3\n')).warnings).toContain('nothing but self loops');
  });

  test('an adjacency list is suggested only where the lines would be one', async () => {
    for (const content of ['1 2\n1 3 4\n', '1 2\n2 3 0.5\n'])
      await expect(read(content)).rejects.toThrow(/found 3 fields, but line 1 has 2\. \(--skip/);
  });
});

describe('matrices', () => {
  test.each([
    ['a.csv', '"","V1","V2","V3"\n"1",0,1,0\n"2",0,0,1\n"3",0,0,0\n', '1>2 2>3'],
    ['a.csv', '"","X7","New.York","b"\n"7",0,1,0\n"New York",0,0,1\n"b",0,0,0\n', '7>New York New York>b'],
    ['a.csv', 'V1,V2,V3,V4\n0,1,0,0\n0,0,1,0\n0,0,0,0\n0,0,0,0\n', 'V1>V2 V2>V3'],
    ['a.csv', '0,1,2,3\n0,1,0,0\n0,0,1,0\n0,0,0,0\n0,0,0,0\n', '0>1 1>2'],
    ['a.adj', '0 2.5 0\n0 0 1.5\n0 0 0\n', '0>1 1>2'],
    ['a.adj', '0 1 2\n1 0 2\n2 0 1\n', '0>1 0>2 1>0 1>2 2>0 2>1'],
    ['a.txt', '0 0 1 0\n0 1 0 0\n1 0 0 0\n', 'row:0>column:2 row:1>column:1 row:2>column:0'],
  ])('%s: %j', async (name, content, edges) => expect(await edgesOf(content, {}, name)).toBe(edges));

  test('a sparse table of counts is a question', async () => {
    await expect(read('0 0 3 0 1\n0 0 0 2 0\n4 1 0 0 0\n')).rejects.toThrow('--format matrix');
  });
});

describe('a first line of counts', () => {
  const path = (count) => Array.from({ length: count }, (_, at) => `${at + 1} ${at + 2}\n`).join('');

  test('is skipped where both match, with a warning if that could be chance', async () => {
    expect(await read(`5 4\n${path(4)}`)).toMatchObject({
      edges: { length: 4 },
      warnings: expect.stringContaining('--no-header'),
    });
    expect((await read(`5 4\n${path(4)}`, { header: false })).edges).toHaveLength(5);
    expect(await read(`701 700\n${path(700)}`)).toMatchObject({ edges: { length: 700 }, warnings: '' });
    expect((await read(`701 699\n${path(700)}`)).edges).toHaveLength(701);
  });

  test('declares the vertices that have no edge', async () => {
    expect((await read('6 3\n0 1 7\n1 2 7\n2 3 7\n')).ids).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('shows that a file was cut short', async () => {
    await expect(read('4 9\n0 1 7\n1 2 7\n2 3 7\n')).rejects.toThrow(
      'line 1: this line declares 9 edges, but the file has 3',
    );
  });
});

describe('ids', () => {
  test.each([
    ['1,2.0\n2,3.0\n', '"2" and "2.0"', [1, 2, 3]],
    ['1,002\n2,3\n', '"2" and "002"', [1, 2, 3]],
    ['a,Old Town\nOld\u00a0Town,z\n', '"Old Town" and "Old<U+00A0>Town"', ['Old Town', 'a', 'z']],
    ['a,Oslo\nOSLO,z\n', '"OSLO" and "Oslo"', ['Oslo', 'a', 'z']],
  ])('similar ones in %j stay apart with a warning, until they are joined', async (rows, pair, ids) => {
    const apart = await read(`source,target\n${rows}`);
    expect(apart.ids).toHaveLength(4);
    expect(apart.warnings).toContain(`${pair} are two vertices. If they are one, use --join-similar-ids.`);
    expect(await read(`source,target\n${rows}`, { joinSimilarIds: true })).toMatchObject({ ids, warnings: '' });
  });

  test('1.1 and 1.10 are not similar', async () => {
    expect(await read('from,to\n1.1,1.10\n', { joinSimilarIds: true })).toMatchObject({
      ids: ['1.1', '1.10'],
      warnings: '',
    });
  });

  test.each([
    ['NA', 'NA'],
    ['\\N', "'\\N'"],
    ['null', 'null'],
  ])('%s gets a warning with the flag that makes it no vertex', async (missing, quoted) => {
    const content = `from,to,weight\n1,${missing},1\n2,1,${missing === 'NA' ? 2 : 3}\n4,${missing},1\n`;
    expect((await read(content)).warnings).toContain(`use --missing ${quoted}.`);
    expect(await read(content, { missing })).toMatchObject({
      ids: [1, 2, 4],
      edges: [[2, 1]],
      edgeFields: { weight: { length: 1 } },
    });
  });

  test('among country codes NA is Namibia', async () => {
    expect((await read('from,to\nZA,NA\nNA,AO\n')).warnings).toBe('');
  });

  test.each([
    ['# tags\n#rain #storm\n#storm wind\n#not an edge\n', '#rain>#storm #storm>wind'],
    ['rain day,#storm\n#storm,wind\n', 'rain day>#storm #storm>wind'],
    ['#rain\tann\n#rain\tbo\n', '#rain>ann #rain>bo'],
  ])('hashtags with no header are ids: %j', async (content, edges) => expect(await edgesOf(content)).toBe(edges));

  test('a comment that has the fields of a row gets a warning', async () => {
    expect((await read('ann bo\n#cats bo\nbo ann\n')).warnings).toContain('line 2');
    expect((await read('#cats bo\nann bo\nbo ann\n')).warnings).toContain('line 1');
  });

  test('users and items with the same ids get a warning', async () => {
    for (const content of ['1\t1\t5\t880000001\n2\t1\t4\t880000003\n', 'userId,movieId\n1,2\n2,3\n']) {
      expect((await read(content)).warnings).toContain('use --two-mode');
      expect((await read(content, { twoMode: true })).warnings).toBe('');
    }
    expect((await read('userId,movieId\n1,20\n2,30\n')).warnings).toBe('');
  });
});

describe('workbooks', () => {
  test.each([
    ['C2', 'c'],
    ['A2', 'a'],
  ])('an error in %s is named', async (cell, text) => {
    const sheet = sheetXml([
      ['from', 'to', 'weight'],
      ['a', 'b', 'c'],
      ['x', 'y', 2],
    ]);
    const broken = sheet.replace(`t="inlineStr"><is><t>${text}</t></is>`, 't="e"><f>1/0</f><v>#DIV/0!</v>');
    await expect(read(workbook({ a: broken }))).rejects.toThrow(`cell ${cell} holds the error #DIV/0!`);
  });

  test("NodeXL's opens with no question", async () => {
    const book = workbook({
      Edges: sheetXml([
        ['', '', 'Visual Properties'],
        ['Vertex 1', 'Vertex 2', 'Color'],
        ['ann', 'bo', 'red'],
      ]),
      Vertices: sheetXml([
        ['', 'Visual Properties'],
        ['Vertex', 'Color'],
        ['ann', 'red'],
        ['cy', 'blue'],
      ]),
      'Overall Metrics': sheetXml([
        ['Graph Metric', 'Value'],
        ['Graph Type', 'Undirected'],
      ]),
    });
    expect(await read(book)).toMatchObject({ ids: ['ann', 'bo', 'cy'], edges: [['ann', 'bo']], directed: false });
  });
});
