import { describe, expect, test } from 'vitest';
import { read } from '../../testing/files.ts';

describe('columns', () => {
  test.each(['source,target', 'From,To', 'src,dst', 'origin,destination', 'source_id,target_id', 'node1,node2'])(
    '%s are the ends, wherever they stand',
    async (names) => {
      expect(await read(`kind,${names}\nx,a,b\n`)).toMatchObject({ edges: [['a', 'b']], edgeFields: { kind: ['x'] } });
    },
  );

  test('the target may come first', async () => {
    expect((await read('target,source\n1,2\n')).edges).toEqual([[2, 1]]);
  });

  test('options choose by name or number', async () => {
    const content = 'round,home,away,goals\nfirst,a,b,3\n';
    const expected = { edges: [['b', 'a']], edgeFields: { weight: [3], goals: [3], round: ['first'] } };
    expect(await read(content, { source: 'AWAY', target: 'home', weight: 'goals' })).toMatchObject(expected);
    expect(await read(content, { source: '3', target: '2', weight: '4' })).toMatchObject(expected);
    await expect(read(content)).rejects.toThrow(/round, home, away, goals.*--source and --target/);
    await expect(read(content, { source: 'x', target: '2' })).rejects.toThrow('no column "x" for --source');
    await expect(read(content, { source: '2', target: '2' })).rejects.toThrow('different columns');
  });

  test('a first row of words that no other edge names is a question, until an option settles it', async () => {
    const content = 'person,friend\nann,bo\n';
    await expect(read(content)).rejects.toThrow(/line 1: cannot tell.*--header or --no-header/);
    expect((await read(content, { header: false })).edges).toHaveLength(2);
    await expect(read('person friend\nann bo\n')).rejects.toThrow('--header or --no-header');
    expect((await read('cy di\nann bo\n')).edges).toHaveLength(2);
    const late = `cy,di\n${'ann,bo\n'.repeat(600)}di,ann\n`;
    expect((await read(late)).edges).toHaveLength(602);
    expect((await read(content, { source: 'person' })).edges).toEqual([['ann', 'bo']]);
    expect((await read(content, { header: true })).edges).toEqual([['ann', 'bo']]);
    expect((await read('from,to\na,b\n', { header: false })).edges).toHaveLength(2);
  });

  test.each(['u v\nv w\n', 'start end\nstart middle\n', 'n1 n2\nn3 n4\n', 'a b\nu v\n'])(
    'ids that resemble a header are ids: %j',
    async (content) => expect((await read(content)).edges).toHaveLength(2),
  );

  test.each(['source,weight,kind\nann,1,work\n', 'kind,to,weight\nwork,ann,1\n', 'source,weight\nann,1\n'])(
    'a missing end is not replaced by another column: %j',
    (content) => expect(read(content)).rejects.toThrow('--source and --target'),
  );

  test('the partner of a lone end is the column that shares its ids', async () => {
    expect((await read('target,fan,weight\nann,bo,1\nbo,cy,2\n')).edges[0]).toEqual(['bo', 'ann']);
  });

  test.each([
    'Roads\n1,2\n2,3\n',
    'Roads,\n,\n1,2\n2,3\n',
    'The roads of 2024\n1 2\n2 3\n',
    'All roads\n1\t2\t5\n2\t3\t5\n',
  ])('a title above rows with no header is skipped: %j', async (content) =>
    expect(await read(content)).toMatchObject({
      ids: [1, 2, 3],
      notes: expect.stringContaining('above the first row (line 1)'),
    }),
  );

  test('three words a line are ambiguous unless the ids show where the ends are', async () => {
    await expect(read('a likes b\nb likes c\n')).rejects.toThrow('--source and --target');
    expect((await read('a b likes\nb c likes\n')).edgeFields).toEqual({ column3: ['likes', 'likes'] });
  });

  test('further columns get the type that all their cells have', async () => {
    const content =
      'source,target,n,gap,zip,big,ok,mixed,n\na,b,1.5,,02134,9007199254740993,TRUE,1.50,1\nb,c,-2e3,4,10001,1,false,x,2\n';
    expect((await read(content)).edgeFields).toEqual({
      n: [1.5, -2000],
      gap: [null, 4],
      zip: ['02134', '10001'],
      big: [9007199254740993n, 1n],
      ok: [true, false],
      mixed: ['1.50', 'x'],
      n_2: [1, 2],
    });
  });

  test('quotes hold separators, quotes and line breaks', async () => {
    expect((await read('"a";"b"\n"a";"c"\n"c";"d"\n')).ids).toEqual(['a', 'b', 'c', 'd']);
    expect((await read('"New York" "San José"\n')).ids).toEqual(['New York', 'San José']);
    expect(await read('from,to,note\n"Doe, J",5" nail,"say, ""hi""\n\n# bye"\n')).toMatchObject({
      edges: [['Doe, J', '5" nail']],
      edgeFields: { note: ['say, "hi"\n\n# bye'] },
    });
  });
});

describe('weights', () => {
  test('a third number is the weight, not a vertex', async () => {
    expect(await read('1 2 0.5\n')).toMatchObject({ ids: [1, 2], edgeFields: { weight: [0.5] } });
    expect((await read('1 2 0,5\n')).edgeFields).toEqual({ weight: [0.5] });
  });

  test('an empty weight is 1, with a note', async () => {
    const { edgeFields, notes } = await read('source,target,weight\n1,2,\n2,3,4\n');
    expect(edgeFields).toEqual({ weight: [1, 4] });
    expect(notes).toContain('An empty weight counts as 1 (line 2)');
  });

  test('only the chosen column is called weight', async () => {
    const content = 'source,target,weight,km\n1,2,heavy,7\n';
    expect((await read(content, { weight: 'km' })).edgeFields).toEqual({ weight: [7], km: [7], weight_2: ['heavy'] });
    expect((await read(content, { weight: 'none' })).edgeFields).toEqual({ weight_2: ['heavy'], km: [7] });
  });
});

describe('comments and direction', () => {
  test('comments are skipped anywhere', async () => {
    expect((await read('# a, b\n% "c\n1\t2\n#2 9\n2 3 # last\n')).edges).toEqual([
      [1, 2],
      [2, 3],
    ]);
  });

  test('a hashtag under a header is an id', async () => {
    expect((await read('source,target\n#cats,#dogs\n# a remark, too\n')).edges).toEqual([['#cats', '#dogs']]);
  });

  test.each([
    '# Undirected graph: x.txt\n1 2\n2 1\n',
    '% sym unweighted\n1 2\n2 1\n',
    'Source,Target,Type\n1,2,Undirected\n2,1,Undirected\n',
  ])('%j is undirected unless overruled, and keeps both records', async (content) => {
    expect(await read(content)).toMatchObject({
      directed: false,
      edges: [
        [1, 2],
        [2, 1],
      ],
    });
    expect((await read(content, { directed: true })).directed).toBe(true);
  });
});

test.each([
  ['1 2\n\n# c\n3\n', 'line 4: found 1 field'],
  ['1 2\n3,4\n', 'line 2: found 1 field'],
  ['source,target\na b\nc d\n', 'line 2: found 1 field'],
  ['7\n1 2\n', 'line 1: found 1 field'],
  ['1,2\n2,3\n4\n', 'line 3: found 1 field'],
  [
    '1 2\n2 3 4\n',
    'line 2: found 3 fields, but line 1 has 2. If each line is a vertex and its neighbours, use --format adjlist.',
  ],
  ['1 2 1\n2 3\n', 'line 2: found 2 fields, but line 1 has 3'],
  ['source,target\na,b,c\n', 'line 2: found 3 fields, but the header has 2'],
  ['source,target\na,\n', 'line 2: the target is empty'],
  ['1 2 x\n2 3 1\n', 'line 1: the weight "x" is not a finite number'],
  ['1 2 1\n2 3 NaN\n', 'line 2: the weight "NaN"'],
  ['1 2 1\n2 3 0x10\n', 'line 2: the weight "0x10"'],
  ['1 2 1\n2 3 1e999\n', 'line 2: the weight "1e999"'],
  ['from\tto\tweight\na\tb\t1,234\n', 'line 2: the weight "1,234" may have a thousands separator'],
  ['from;to;weight\na;b;0,5\nb;c;1.234\n', 'line 3: the weight "1.234" may have a thousands separator'],
  ['source,target\n"a,b\nc,d\n', 'line 2: a quote opens here and is not closed'],
  ['source,target\n"a,b\n"c",d\n', 'line 2: a quote opens here and is not closed'],
  ['from,to,weight\na,b,"1,200.5"\n', 'line 2: the weight "1,200.5" may have a thousands separator'],
  ['source,target\n"a"x,b\n', 'line 2: text follows a closing quote'],
  ['source,target,note\na,b,"two\nlines"\nc\n', 'line 4: found 1 field'],
  [
    '1 2\n3 \x00\x1b\n',
    'line 2: this is binary data, or text with a control character. (--skip-bad-lines leaves such lines out.)\n  3 \ufffd\ufffd',
  ],
])('%j is malformed', async (content, message) => {
  await expect(read(content)).rejects.toThrow(`graph.txt, ${message}`);
});
