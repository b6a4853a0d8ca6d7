import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SuperstepError } from '../../engine/errors.ts';
import { memoryFile, read } from '../testing/files.ts';
import { PATHS, parquet, SHEET, sheetXml, workbook } from '../testing/samples.ts';
import { DECIMAL_PARQUET } from '../testing/written-by-python.ts';
import { formatNames, readGraph } from './read-graph.ts';

const PATH = {
  ids: [1, 2, 3],
  edges: [
    [1, 2],
    [2, 3],
  ],
  directed: true,
  edgeFields: { weight: [0.5, 4] },
};

test.each(PATHS)('%s is told from its content (%s)', async (format, name, content) => {
  expect(await read(content, {}, name)).toMatchObject({ ...PATH, format });
  expect(await read(content, { format }, 'data')).toMatchObject(PATH);
});

test.each(PATHS.filter(([, , content]) => typeof content === 'string'))(
  '%s may be respelled (%s)',
  async (_, name, text) => {
    const spellings = [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      text.replaceAll('\n', '\r'),
      ...(name === 'part-00000' ? [] : [text.replaceAll('\n', '  \n')]),
      `\n${text}\n\n`.replaceAll('\n', '\r\n'),
    ];
    for (const content of spellings) expect(await read(content, {}, name)).toMatchObject(PATH);
  },
);

describe('ids survive exactly', () => {
  const ids = ['007', '1234567890123456789', '1e5', 'NA', '__proto__'];
  const rows = ids.map((id) => [id, 'NA']);
  const each = (line) => ids.map(line).join('\n');
  test.each([
    ['a.csv', `source,target\n${each((id) => `${id},NA`)}`],
    ['a.sif', each((id) => `${id} pp NA`)],
    ['a.txt', each((id) => `${id} NA {}`)],
    ['a.gml', `graph [ ${each((id) => `edge [ source ${id} target "NA" ]`)} ]`],
    ['a.graphml', `<graphml><graph>${each((id) => `<edge source="${id}" target="NA"/>`)}</graph></graphml>`],
    ['a.gexf', `<gexf><graph><edges>${each((id) => `<edge source="${id}" target="NA"/>`)}</edges></graph></gexf>`],
    ['a.json', JSON.stringify({ links: rows }).replace(/"(\d{19})"/, '$1')],
    ['a.parquet', parquet({ src: ids, dst: ids.map(() => 'NA') })],
    ['a.xlsx', workbook({ a: sheetXml([['from', 'to'], ...rows]) })],
  ])('%s', async (name, content) => expect(await read(content, {}, name)).toMatchObject({ ids, edges: rows }));
});

describe('damaged input ends in a graph, or an error that names the file', () => {
  const samples = [
    ...PATHS.map(([format, name, content]) => [format, name, content, (bytes) => bytes]),
    ['sif', 'a.sif', 'a\tpp\tb c\td\ne\n', (bytes) => bytes],
    ['metis', 'a.graph', '3 2 011\n5 2 1\n6 1 1 3 4\n7 2 4\n', (bytes) => bytes],
    ['tgf', 'a.tgf', '1 a\n2 b c\n#\n1 2 x\n', (bytes) => bytes],
    ['gal', 'a.gal', '3\n1 2\n2 3\n2 0\n\n3 1\n1\n', (bytes) => bytes],
    ['lgl', 'a.lgl', '# a\nb 1\n# b\nc\n', (bytes) => bytes],
    ['dl', 'a.dl', 'dl nr=1 nc=2\nlabels embedded\ndata:\nx y\na 1 0\n', (bytes) => bytes],
    ['parquet', 'a.parquet', DECIMAL_PARQUET, (bytes) => bytes],
    ['adjlist', 'a.adj', '1: 2 3\n2\n', (bytes) => bytes],
    ['vertices', 'a.csv', 'code:ID(A),age:int,:LABEL\na,1,B\n', (bytes) => bytes],
    // Damage to the archive would stop at its checksums, before the sheet is parsed.
    ['xlsx', 'a.xlsx', SHEET, (bytes) => workbook({ a: bytes })],
  ];
  const byte = fc.oneof(fc.constantFrom(...Buffer.from('"\'<>/[]{}:,;*&\\ \n-.019e')), fc.nat(255));
  const edit = fc.tuple(fc.nat(2000), fc.nat(6), fc.array(byte, { maxLength: 3 }), fc.boolean());

  test('every format has a sample', () => {
    expect(formatNames.filter((name) => !samples.some(([format]) => format === name))).toEqual(['tsv']);
  });

  test.each(samples)('%s (%s)', async (format, name, content, wrap) => {
    const mutated = fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }).map((edits) => {
      const bytes = [...Buffer.from(content)];
      for (const [at, count, inserted, inPlace] of edits)
        bytes.splice(at % (bytes.length + 1), inPlace ? inserted.length : count, ...inserted);
      return wrap(Uint8Array.from(bytes));
    });
    const property = fc.asyncProperty(mutated, fc.boolean(), fc.boolean(), async (bytes, isNamed, skipBadLines) => {
      const options = { format: isNamed ? format : undefined, skipBadLines };
      const { graph, error } = await readGraph(memoryFile(bytes, name), options).catch((error) => ({ error }));
      if (error) {
        if (!(error instanceof SuperstepError)) throw error;
        // It names the file, or a file inside the archive.
        if (!/\.(?:zip|tar)/.test(name)) expect(error.message).toContain(name);
        return;
      }
      expect([...graph.src, ...graph.dst].every((end) => end >= 0 && end < graph.ids.length)).toBe(true);
      for (const { values } of graph.edgeFields) expect(values).toHaveLength(graph.src.length);
      for (const { values } of graph.vertexFields) expect(values).toHaveLength(graph.ids.length);
    });
    await fc.assert(property, { seed: 6, numRuns: 100 });
  });
});
