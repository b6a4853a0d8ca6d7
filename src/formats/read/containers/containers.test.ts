import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytesOf, memoryFile, plain, read } from '../../testing/files.ts';
import { parquet, SHEET, sheetXml, workbook, zip } from '../../testing/samples.ts';
import { BINARY_PARQUET, BZIP2, BZIP2_BLOCKS, DECIMAL_PARQUET, ZSTD_FRAMES } from '../../testing/written-by-python.ts';
import { blobFile, severalFiles } from '../input-files.ts';
import { readGraph } from '../read-graph.ts';
import { zipped } from './zipped.ts';

const filesOf = (files) => Object.entries(files).map(([name, content]) => blobFile(new Blob([content]), name));
const readFolder = async (files, options) =>
  plain((await readGraph(severalFiles('out', filesOf(files)), options)).graph);
const EDGES = [
  [1, 2],
  [2, 3],
];

describe("a folder of Spark's parts is one table", () => {
  test.each([
    ['CSV', '', 'src,dst\n1,2\n', 'src,dst\n2,3'],
    ['text', gzipSync(''), gzipSync('(1,2)\n'), gzipSync('(2,3)\n')],
    ['JSON', '', '{"src":1,"dst":2,"note":"a"}\n', '{"dst":3,"src":2}\n'],
    ['Parquet', parquet({ src: [1], dst: [2] }), parquet({ dst: [3], src: [2] })],
  ])('%s', async (_, ...parts) => {
    const files = Object.fromEntries([
      ['_SUCCESS', ''],
      ['.part-0.crc', '\0'],
      ...parts.map((part, i) => [`part-0000${i}`, part]).reverse(),
    ]);
    expect((await readFolder(files)).edges).toEqual(EDGES);
    expect((await read(await bytesOf(zipped(filesOf(files))))).edges).toEqual(EDGES);
  });

  test('a fault names the part and its own line', async () => {
    await expect(readFolder({ 'part-0': '1 2\n2 3\n', 'part-1': '3 4\n5\n' })).rejects.toThrow('part-1, line 2:');
    await expect(readFolder({ 'part-0': 'src,dst\n1,2\n', 'part-1': 'dst,src\n3,2\n' })).rejects.toThrow(
      'another order',
    );
  });
});

test('edges and vertices that lie together are joined', async () => {
  expect((await readFolder({ 'g.e': '1 2\n', 'g.v': '1\n2\n9\n', 'g.properties': '' })).ids).toEqual([1, 2, 9]);
  const book = workbook({
    Nodes: sheetXml([
      ['Id', 'Label'],
      [3, 'Cy'],
    ]),
    Edges: SHEET,
  });
  expect((await read(book)).vertexFields).toEqual({ label: [null, null, 'Cy'] });
});

test('a vertex table may be in any table format', async () => {
  for (const table of [
    parquet({ id: [1], zip: ['10001'] }),
    '[{"id":1,"zip":"10001"}]',
    gzipSync('id,zip:string\n1,10001\n'),
  ]) {
    expect((await read('1 2\n', { vertices: memoryFile(table) })).vertexFields).toEqual({ zip: ['10001', null] });
  }
});

test('several files or sheets are a question', async () => {
  const archive = zip({ 'a.txt': '1 2\n', 'b.txt': '2 3\n' });
  await expect(read(archive)).rejects.toThrow(/a.txt, b.txt.*--entry/);
  expect((await read(archive, { entry: 'b.txt' })).edges).toEqual([[2, 3]]);
  expect((await read(archive, { entry: '*' })).edges).toEqual(EDGES);
  const book = workbook({ May: sheetXml([[7, 8], [], [9]]), June: SHEET });
  await expect(read(book)).rejects.toThrow(/May, June.*--sheet/);
  expect((await read(book, { sheet: 'june' })).edges).toEqual(EDGES);
  await expect(read(book, { sheet: 'May' })).rejects.toThrow('(sheet May), row 3: the target is empty');
});

test('gzip files that are put end to end are one, however they are cut into chunks', async () => {
  const bytes = Buffer.concat([gzipSync('1 2\n'), gzipSync('2 3\n')]);
  for (const chunkSize of [1, 5, 23, 24, 25, 100]) {
    expect(plain((await readGraph(memoryFile(bytes, 'a.gz', chunkSize))).graph).edges).toEqual(EDGES);
  }
});

test('Parquet columns that differ from the schema are refused before any is decoded', async () => {
  const bytes = Buffer.from(parquet({ src: [1], dst: [2] }));
  bytes.write('src', bytes.lastIndexOf('dst'));
  await expect(read(bytes)).rejects.toThrow('differ from its schema');
});

test('an archive that is cut short or has a changed byte is refused', async () => {
  for (const bytes of [gzipSync('1 2\n2 3\n', { level: 0 }), Buffer.from(zip({ a: '1 2\n2 3\n' }, 0))]) {
    await expect(read(bytes.subarray(0, -11))).rejects.toThrow('damaged or incomplete');
    bytes[bytes.indexOf('2 3')]++;
    await expect(read(bytes)).rejects.toThrow('wrong checksum');
  }
});

describe('tables in folders', () => {
  test('what a part lacks or adds is taken from the others', async () => {
    const json = await readFolder({ 'part-0': '{"src":1,"dst":2}\n', 'part-1': '{"src":2,"dst":3,"weight":5}\n' });
    expect(json).toMatchObject({ edges: EDGES, edgeFields: { weight: [1, 5] } });
    const csv = await readFolder({ 'part-0': 'src,dst,cost\n', 'part-1': 'src,dst,cost\n1,2,5\n' });
    expect(csv.edgeFields.weight).toEqual([5]);
    const none = parquet({ src: [], dst: [], cost: [] });
    expect(
      (await readFolder({ 'part-0': none, 'part-1': parquet({ src: [1], dst: [2], cost: [5] }) })).edgeFields.weight,
    ).toEqual([5]);
  });

  test.each([
    ['Parquet', parquet({ src: [1], dst: [2] }), parquet({ src: [2], dst: [3] })],
    ['CSV', 'src,dst\n1,2\n', 'src,dst\n2,3\n'],
  ])('the folders of partitioned %s become columns', async (_, first, second) => {
    const files = {
      'out/year=2020/city=S%C3%A3o Paulo/a.x': first,
      'out/year=2021/city=__HIVE_DEFAULT_PARTITION__/b.x': second,
      'out/_temporary/0/part-0': first,
    };
    const expected = { edges: EDGES, edgeFields: { year: [2020, 2021], city: ['São Paulo', null] } };
    expect(await readFolder(files)).toMatchObject(expected);
    expect(await read(zip(files))).toMatchObject(expected);
  });

  test('a Delta table is the files that its log has not removed', async () => {
    const commit = (version) => `out/_delta_log/${String(version).padStart(20, '0')}.json`;
    const files = {
      'out/part-old': parquet({ src: [8], dst: [9] }),
      'out/part new': parquet({ src: [1, 2], dst: [2, 3] }),
      [commit(1)]: '{"add":{"path":"part%20new"}}\n{"remove":{"path":"part-old"}}\n',
    };
    expect((await readFolder({ ...files, [commit(0)]: '{"add":{"path":"part-old"}}' })).edges).toEqual(EDGES);
    await expect(readFolder(files)).rejects.toThrow('Delta table whose early commits are kept only in a checkpoint');
    const withDeletions = '{"add":{"path":"part new","deletionVector":{}}}';
    await expect(readFolder({ ...files, [commit(0)]: '', [commit(2)]: withDeletions })).rejects.toThrow(
      'deletion vectors',
    );
  });
});

test('Parquet decimals keep their digits, and bytes stay different', async () => {
  expect(await read(DECIMAL_PARQUET)).toMatchObject({
    edges: [
      [1234567890123456001n, -1234567890123456002n],
      [7n, 8n],
    ],
    edgeFields: { weight: [1.5, 20] },
  });
  expect((await read(BINARY_PARQUET)).edges).toEqual([
    ['0xff01', '0xfe01'],
    ['ann', 'bo'],
  ]);
});

test('bzip2 may have several blocks and streams, and a changed byte is found', async () => {
  const { ids, edges } = await read(Buffer.concat([BZIP2_BLOCKS, BZIP2_BLOCKS]));
  expect([ids, edges.length]).toEqual([['aaaaaaaa', 'b'], 50_000]);
  await expect(read(BZIP2.with(12, 0))).rejects.toThrow('wrong checksum');
});

test('a gzip file may be padded with zeros, and a file may be called meta-something', async () => {
  const padded = Buffer.concat([gzipSync('1 2\n2 3\n'), Buffer.alloc(600)]);
  for (const chunkSize of [1, 7, 1000])
    expect(plain((await readGraph(memoryFile(padded, 'a.gz', chunkSize))).graph).edges).toEqual(EDGES);
  expect((await read(zip({ 'meta-edges.txt': '1 2\n2 3\n' }))).edges).toEqual(EDGES);
});

describe('Zstandard with checksums', () => {
  const edges = [...Array.from({ length: 21 }, () => [1, 2]), [2, 3], [3, 4]];

  test.each([1, 1000])('is read in chunks of %i bytes', async (size) => {
    expect(plain((await readGraph(memoryFile(ZSTD_FRAMES, 'a.zst', size))).graph).edges).toEqual(edges);
  });

  test('no changed bit gives another graph', async () => {
    for (let bit = 32; bit < 8 * ZSTD_FRAMES.length; bit++) {
      const bytes = Uint8Array.from(ZSTD_FRAMES);
      bytes[bit >> 3] ^= 1 << (bit & 7);
      const outcome = await read(bytes, {}, 'a.zst').catch((error: Error) => error);
      if (outcome instanceof Error) expect(outcome.message).toContain('a.zst');
      else expect(outcome.edges).toEqual(edges);
    }
  });

  test('a file that is cut short is refused', () =>
    expect(read(ZSTD_FRAMES.subarray(0, -2))).rejects.toThrow('damaged'));
});
