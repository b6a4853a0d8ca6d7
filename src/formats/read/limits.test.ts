import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { read } from '../testing/files.ts';
import { workbook, zip } from '../testing/samples.ts';
import { readGraph } from './read-graph.ts';

function endless(start, filler) {
  const chunk = Buffer.alloc(2 ** 20, filler);
  return {
    name: 'endless',
    *chunks() {
      yield Buffer.from(start);
      for (;;) yield chunk;
    },
  };
}

test('a file that is too large is refused before it is read', async () => {
  const chunks = () => expect.unreachable();
  await expect(readGraph({ name: 'a', size: 17 * 2 ** 30, chunks })).rejects.toThrow('larger than 16 GB');
  await expect(readGraph({ ...endless('{"nodes":[', '\n'), size: 2 ** 30 })).rejects.toThrow('limit for JSON');
});

test('a line or an XML text with no end is refused', async () => {
  await expect(readGraph(endless('1 2\n3 ', 'x'))).rejects.toThrow('line longer than 64 MB');
  await expect(readGraph(endless('<graphml><graph><node id="', 'x'))).rejects.toThrow('longer than 64 MB');
});

test.each(['\n', '\r\n', '#\n'])('endless lines of %j are refused', async (line) => {
  await expect(readGraph(endless('1 2\n', line))).rejects.toThrow('lines are nearly all empty');
});

const oversized = Buffer.from(zip({ a: '1 2\n' }));
oversized.writeUInt32LE(2 ** 31, oversized.indexOf('PK\x01\x02') + 24);

test.each([
  ['JSON nesting', `{"nodes":${'['.repeat(1e5)}`, '200 levels of nesting'],
  ['XML nesting', `<graphml>${'<a>'.repeat(1e5)}`, '200 levels of nesting'],
  ['GML nesting', `graph [ ${'a [ '.repeat(1e5)}`, '200 levels of nesting'],
  ['archive nesting', [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), '1 2'), '4 archives'],
  ['gzip growth', Buffer.concat(Array(10).fill(gzipSync(Buffer.alloc(2 ** 23, '\n')))), '250 times its size'],
  ['zip growth', oversized, '250 times its size'],
  ['Pajek vertices', '*Vertices 99999999999\n', '100,000,000 declared vertices'],
  ['DIMACS edges', 'p sp 2 99999999999\n', '1,000,000,000 declared edges'],
  ['a dense matrix', '%%MatrixMarket matrix array real general\n90000 90000\n', 'declared edges'],
  ['columns', `from,to${',a'.repeat(20_000)}\n`, '16,384 columns'],
  [
    'a far cell',
    workbook({
      a: '<worksheet><sheetData><row r="999999"><c r="XFD999999"><v>1</v></c></row></sheetData></worksheet>',
    }),
    'cells in a workbook',
  ],
])('%s has a limit', (_, content, message) => expect(read(content)).rejects.toThrow(message));

test.each(['<!ENTITY a "aa"><!ENTITY x "&a;&a;">', '<!ENTITY x SYSTEM "names.txt">'])(
  '%s is never expanded',
  async (entities) => {
    const body = '<graphml><graph><node id="&x;"/></graph></graphml>';
    await expect(read(`<!DOCTYPE graphml [${entities}]>${body}`)).rejects.toThrow('declares XML entities');
    await expect(read(`<!DOCTYPE graphml SYSTEM "graphml.dtd">${body}`)).rejects.toThrow('undefined entity');
  },
);
