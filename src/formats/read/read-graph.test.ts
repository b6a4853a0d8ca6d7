import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SuperstepError } from '../../engine/errors.ts';
import { memoryFile, plain, read } from '../testing/files.ts';
import { readGraph } from './read-graph.ts';
import { BLOCK_BYTES } from './text/line-blocks.ts';

const CLEAN = 'source,target,weight\nZoë,Šárka,1.5\nŠárka,Al,2\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it gives the clean result', () => {
  test.each([
    ['as it is', CLEAN],
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ['in UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['in big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['in UTF-16 without a mark', utf16(CLEAN)],
    ['in Windows-1252', Buffer.from(CLEAN.replaceAll('Š', '\x8a'), 'latin1')],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with CR CR LF', CLEAN.replaceAll('\n', '\r\r\n')],
    ['with no final newline', CLEAN.trimEnd()],
    ['with blank rows', `\n${CLEAN.replaceAll('\n', '\n  \n,,\n')}`],
    ['with stray spaces', CLEAN.replace(/[^,\n]+/g, ' $& ')],
    ['with quotes', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['with spaces around quotes', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ['with tabs', CLEAN.replaceAll(',', '\t')],
    ['with bars', CLEAN.replaceAll(',', '|')],
    ['with spaces', CLEAN.replaceAll(',', '  ')],
    ['with semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('.', ',')],
    ['with a separator ending each line', CLEAN.replaceAll('\n', ',\n')],
    ['with a header in capitals', CLEAN.replace(/.*/, 'SOURCE,Target,WEIGHT')],
    ['with a header as a comment', `# ${CLEAN}`],
    ['with the sep= line of Excel', `sep=,\n${CLEAN}`],
    ['with a title', `Who knows whom,,\n\n${CLEAN}`],
    ['with the header repeated', CLEAN.replace('1.5\n', '1.5\nsource,target,weight\n')],
  ])('%s', async (_, content) => {
    for (const chunkSize of [1, 3, 1000]) {
      expect(plain((await readGraph(memoryFile(content, 'a.csv', chunkSize))).graph)).toEqual({
        ids: ['Al', 'Zoë', 'Šárka'],
        edges: [
          ['Zoë', 'Šárka'],
          ['Šárka', 'Al'],
        ],
        directed: true,
        vertexFields: {},
        edgeFields: { weight: [1.5, 2] },
      });
    }
  });
});

test.each(['', '\n\n', '\ufeff', '# nothing yet\n', 'source,target\n'])('%j is the empty graph', async (content) => {
  expect(await read(content)).toMatchObject({ ids: [], edges: [], notes: expect.stringContaining('has no edges') });
});

test.each([
  ['xz, 7z, LZ4 or RAR archive', Buffer.from('fd377a585a0000', 'hex')],
  ['PDF', '%PDF-1.7'],
  ['XML or HTML', '<!doctype html>\n<p>Not found</p>'],
  ['Tulip', '(tlp "2.0"\n(nodes 0 1)\n)'],
])('%s is refused by name', async (kind, content) => {
  await expect(read(content)).rejects.toThrow(kind);
});

test('a format that is given overrules detection, and an unknown one lists the choices', async () => {
  expect((await read('a,b c,d\n', { format: 'edgelist' })).edges).toEqual([['a,b', 'c,d']]);
  expect((await read('*arcs,b\n', { format: 'csv' })).edges).toEqual([['*arcs', 'b']]);
  await expect(read('1 2', { format: 'xls' })).rejects.toThrow(/"xls".*edgelist, csv, tsv, adjlist/);
});

test('progress rises to the size of the file', async () => {
  const file = memoryFile('10 20\n'.repeat(200_000), 'a.txt', 1 << 30);
  const reports = [];
  await readGraph(file, { onProgress: (done, total) => reports.push([done, total]) });
  expect(reports.length).toBeGreaterThan(2);
  expect(reports).toEqual(reports.toSorted((a, b) => a[0] - b[0]));
  expect(reports.at(-1)).toEqual([1_200_000, 1_200_000]);
});

test('columns are in shared memory', async () => {
  const { graph } = await readGraph(memoryFile('1 2 0.5\n'));
  for (const column of [graph.ids, graph.src, graph.dst, graph.edgeFields[0].values]) {
    expect(column.buffer).toBeInstanceOf(SharedArrayBuffer);
  }
});

test.each(['\n', '\r\n', '\r'])('line numbers hold wherever a block ends, with %j', async (lineEnd) => {
  const count = Math.ceil(BLOCK_BYTES / 4);
  for (let shift = 0; shift < 6; shift++) {
    const content = `#${'-'.repeat(shift)}${lineEnd}${`1 2${lineEnd}`.repeat(count)}3${lineEnd}`;
    await expect(read(content)).rejects.toThrow(`line ${count + 2}:`);
  }
});

test('a line may be longer than a block', async () => {
  const name = 'é'.repeat(BLOCK_BYTES);
  expect((await read(`1 2\n${name} 1\n2 1\n`)).ids).toEqual(['1', '2', name]);
});

test('damaged input ends in a graph or a SuperstepError, the same for any chunking', async () => {
  const samples = [CLEAN, '# c\n1 2 0.5\n2 3 1e3\n', '"a";"b ""x"""\n"c\nd";e\n', 'from\tto\tkind\n1\t2\t\n'];
  const byte = fc.oneof(fc.constantFrom(...Buffer.from('",;\t \n\r#-.0e')), fc.nat(255));
  const outcome = (file, options) =>
    readGraph(file, options).then(
      ({ graph }) => plain(graph),
      (error) => (error instanceof SuperstepError ? error.message : Promise.reject(error)),
    );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(60), fc.nat(8), fc.array(byte, { maxLength: 3 })), { maxLength: 6 }),
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('edges', 'adjlist', 'vertices'),
      async (sample, edits, chunkSize, role) => {
        const bytes = [...Buffer.from(sample)];
        for (const [at, count, inserted] of edits) bytes.splice(at, count, ...inserted);
        const run = (size) => {
          const file = memoryFile(Uint8Array.from(bytes), 'a.txt', size);
          if (role === 'vertices') return outcome(memoryFile('a b\n'), { vertices: file });
          return outcome(file, role === 'adjlist' ? { format: role, directed: false } : {});
        };
        expect(await run(chunkSize)).toEqual(await run(1000));
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
