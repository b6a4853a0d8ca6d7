import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { BZIP2, KONECT_TAR_BZIP2, ZSTD } from './written-by-python.ts';

export function zip(files: Record<string, string | Uint8Array>, level: 0 | 6 = 6): Uint8Array {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]);
  return zipSync(Object.fromEntries(entries), { level, mtime: '2020-01-02' });
}

export function parquet(columns: Record<string, unknown[]>): Uint8Array {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 2 }));
}

export function sheetXml(rows: (string | number)[][]): string {
  const cell = (value: string | number, address: string) =>
    typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const xml = rows.map(
    (cells, i) => `<row r="${i + 1}">${cells.map((value, j) => cell(value, `${'ABCDE'[j]}${i + 1}`)).join('')}</row>`,
  );
  return `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`;
}

/** A workbook from the XML of each sheet. */
export function workbook(sheets: Record<string, string | Uint8Array>): Uint8Array {
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';
  const each = (item: (name: string, i: number) => string) => names.map(item).join('');
  return zip({
    'xl/workbook.xml': `<workbook><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${type}" Target="worksheets/sheet${i}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/worksheets/sheet${i}.xml`, sheets[name]])),
  });
}

const CSV = 'source,target,weight\n1,2,0.5\n2,3,4\n';
export const SHEET = sheetXml([
  ['Source', 'Target', 'Weight'],
  [1, 2, 0.5],
  [2, 3, 4],
]);

/** The path 1 → 2 → 3, with weights 0.5 and 4, as [format, file name, content]. */
export const PATHS: [string, string, string | Uint8Array][] = [
  ['csv', 'a.csv', CSV],
  ['csv', 'part-00000', 'Edge(1,2,0.5)\nEdge(2,3,4)\n'],
  ['csv', 'a.csv.gz', gzipSync(CSV)],
  ['csv', 'a.zip', zip({ 'readme.html': '<p>', 'data/a.csv': CSV })],
  ['csv', 'a.csv.bz2', BZIP2],
  ['csv', 'a.csv.zst', ZSTD],
  ['edgelist', 'a.tar.bz2', KONECT_TAR_BZIP2],
  ['edgelist', 'counted.txt', '3\n2\n1 2 0.5\n2 3 4\n'],
  ['edgelist', 'out.a', '% asym posweighted\n% 2 3 3\n1 2 0.5\n2 3 4\n'],
  ['networkx', 'a.edgelist', "1 2 {'weight': 0.5}\n2 3 {'weight': np.int64(4)}\n"],
  ['matrix', 'a.csv', ',1,2,3\n1,0,0.5,0\n2,0,0,4\n3,0,0,0\n'],
  ['matrix', 'r.txt', '"1" "2" "3"\n"1" 0 0.5 0\n"2" 0 0 4\n"3" 0 0 0\n'],
  ['mtx', 'a.mtx', '%%MatrixMarket matrix coordinate real general\n% path\n3 3 2\n1 2 .5\n2 3 4e0\n'],
  ['mtx', 'a.mtx', '%%MatrixMarket matrix array real general\n3 3\n0\n0\n0\n0.5\n0\n0\n0\n4\n0\n'],
  ['dimacs', 'a.gr', 'c path\np sp 3 2\na 1 2 0.5\na 2 3 4\n'],
  ['pajek', 'a.net', '*Vertices 3\n1 "a b" 0.1 0.2\n*Arcs\n1 2 0.5 c Blue\n2 3 4\n'],
  ['pajek', 'a.net', '*Network path\n*vertices 3\n*matrix\n0 0.5 0\n0 0 4\n0 0 0\n'],
  [
    'gml',
    'a.gml',
    'Creator "x"\ngraph [ directed 1\nnode [ id 1 label "a" ] node [ id 2 ] node [ id 3 ]\nedge [ source 1 target 2 value 0.5 ] edge [ source 2 target 3 value 4 ] ]',
  ],
  [
    'graphml',
    'a.xml',
    '<graphml><key id="w" for="edge" attr.name="weight" attr.type="double"><default>4</default></key>\n<graph edgedefault="directed"><node id="1"/><edge source="1" target="2"><data key="w">0.5</data></edge>\n<edge source="2" target="3"/></graph></graphml>',
  ],
  [
    'gexf',
    'a.gexf',
    '<gexf><graph defaultedgetype="directed"><attributes class="node"><attribute id="0" title="n" type="long"/></attributes>\n<nodes><node id="1"><attvalues><attvalue for="0" value="7"/></attvalues><viz:position x="1" y="2"/></node></nodes>\n<edges><edge source="1" target="2" weight="0.5"/><edge source="2" target="3" weight="4"/></edges></graph></gexf>',
  ],
  [
    'json',
    'a.json',
    '{"directed":true,"links":[{"source":1,"target":2,"weight":0.5},{"source":2,"target":3,"weight":4}],"nodes":[{"id":1},{"id":2},{"id":3}]}',
  ],
  [
    'json',
    'a.json',
    '{"options":{"type":"directed"},"nodes":[{"key":"1"}],\n"edges":[{"source":"1","target":"2","attributes":{"weight":0.5}},{"source":"2","target":"3","attributes":{"weight":4}}]}',
  ],
  ['json', 'a.json', '{"nodes":[1,2,3],"edges":[[1,2,0.5],[2,3,4]]}'],
  [
    'cytoscape-json',
    'a.json',
    '[{"data":{"id":"1"}},{"data":{"source":"1","target":"2","weight":0.5}},{"group":"edges","data":{"source":"2","target":"3","weight":"4"}}]',
  ],
  ['json', 'a.json', '{"3": {}, "1": {"2": 0.5},\n"2": {"3": {"weight": 4}}}'],
  [
    'xgmml',
    'a.xml',
    '<graph directed="1" xmlns="http://www.cs.rpi.edu/XGMML"><node id="1" label="a"><graphics x="1" y="2"/></node>\n<edge source="1" target="2" weight="0.5"/>\n<edge source="2" target="3"><att name="weight" type="real" value="4"/></edge></graph>',
  ],
  [
    'gxl',
    'a.xml',
    '<gxl><graph id="g"><node id="1"/>\n<edge from="1" to="2"><attr name="weight"><float>0.5</float></attr></edge>\n<edge from="2" to="3"><attr name="weight"><int>4</int></attr></edge></graph></gxl>',
  ],
  [
    'cx',
    'a.json',
    '[{"metaData":[]},{"nodes":[{"@id":1,"n":"a"}]},{"edges":[{"@id":0,"s":1,"t":2}]},\n{"edges":[{"@id":1,"s":2,"t":3}]},{"edgeAttributes":[{"po":0,"n":"weight","v":"0.5","d":"double"},{"po":1,"n":"weight","v":"4","d":"double"}]}]',
  ],
  [
    'cx',
    'a.json',
    '[{"CXVersion":"2.0"},{"attributeDeclarations":[{"edges":{"weight":{"a":"w","d":"double","v":4}}}]},\n{"edges":[{"id":0,"s":1,"t":2,"v":{"w":0.5}},{"id":1,"s":2,"t":3}]}]',
  ],
  ['gwt', 'a.gwt', '0 3 towns.shp ID\n1 2 0.5\n2 3 4\n'],
  ['dot', 'a.txt', '/* path */ digraph "G" {\nedge [weight=4]\n1 -> 2 [weight=.5];\nsubgraph s { 2:n -> "3" }\n}\n'],
  [
    'gdf',
    'a.txt',
    "nodedef>name VARCHAR,label VARCHAR\n1,'a, b'\n2,c\n3,d\nedgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE,directed BOOLEAN\n1,2,0.5,true\n2,3,4,true\n",
  ],
  ['dl', 'a.txt', 'DL n=3\nformat = edgelist1\ndata:\n1 2 0.5\n2 3 4\n'],
  ['dl', 'a.txt', 'dl n = 3, format = fullmatrix\nlabels:\n1,2,3\ndata:\n0 0.5 0\n0 0 4 0 0 0\n'],
  [
    'tntp',
    'a.txt',
    '<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~\tinit_node\tterm_node\tcapacity\tlength\t;\n\t1\t2\t9\t0.5\t;\n\t2\t3\t9\t4\t;\n',
  ],
  ['multiline-adjlist', 'a.adjlist', "#x\n1 1\n2 {'weight': 0.5}\n2 1\n3 {'weight': 4}\n3 0\n"],
  ['json-rows', 'a.json', '{"src":1,"dst":2,"weight":0.5}\n{"src":2,"dst":3,"weight":4}\n'],
  ['json-rows', 'a.json', '{"src":{"0":1,"1":2},"dst":{"0":2,"1":3},"weight":{"0":0.5,"1":4}}'],
  ['json-rows', 'a.json', '[[1, 2, 0.5], [2, 3, 4]]'],
  ['parquet', 'a.parquet', parquet({ src: [1n, 2n], dst: [2n, 3n], weight: [0.5, 4] })],
  ['xlsx', 'a.xlsx', workbook({ Sheet1: SHEET })],
];
