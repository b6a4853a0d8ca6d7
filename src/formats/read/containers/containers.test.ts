import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytesOf, memoryFile, plain, read } from '../../testing/files.ts';
import { parquet, SHEET, sheetXml, workbook, zip } from '../../testing/samples.ts';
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
