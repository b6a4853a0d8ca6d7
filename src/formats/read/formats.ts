import type { GraphDraft } from './graph-draft.ts';
import type { ReadSettings } from './read-options.ts';
import { looksLikeAdjacencyList, readAdjacencyList } from './readers/adjacency-list.ts';
import { looksLikeMetis } from './readers/metis-layout.ts';
import { wordsOf } from './readers/numbered.ts';
import { isBareMatrix } from './tables/shapes.ts';
import { looksNumeric } from './text/numbers.ts';
import type { TextFile } from './text/text-file.ts';

export type TextReader = (file: TextFile, draft: GraphDraft, options: ReadSettings) => Promise<void>;

export interface Format {
  readonly name: string;
  readonly title: string;
  readonly extensions: readonly string[];
  /** Tells the format from the start of a text, without comments and blank lines. */
  readonly opening?: RegExp;
  /** Tells the format from the sampled lines, where their opening alone does not. It is asked before the extension. */
  readonly fits?: (file: TextFile) => boolean;
  /** Absent for a table, whose rows may be edges, vertices or a matrix. */
  readonly load?: () => Promise<TextReader>;
  /** Whether the content cannot show the format, so that the extension decides. */
  readonly byExtension?: boolean;
}

const json = async (): Promise<TextReader> => (await import('./readers/json.ts')).readJsonGraph;

/** Every format that is read. Detection tries them in this order. */
export const formats: readonly Format[] = [
  { name: 'edgelist', title: 'Edge list', extensions: ['.txt', '.edges', '.edgelist', '.el', '.e'] },
  { name: 'csv', title: 'CSV', extensions: ['.csv'] },
  { name: 'tsv', title: 'TSV', extensions: ['.tsv'] },
  {
    name: 'adjlist',
    title: 'Adjacency list',
    extensions: ['.adjlist', '.adj'],
    byExtension: true,
    fits: looksLikeAdjacencyList,
    load: async () => readAdjacencyList,
  },
  { name: 'matrix', title: 'Adjacency matrix', extensions: [] },
  { name: 'vertices', title: 'Vertex table', extensions: ['.v'] },
  {
    name: 'mtx',
    title: 'Matrix Market',
    extensions: ['.mtx'],
    load: async () => (await import('./readers/matrix-market.ts')).readMatrixMarket,
  },
  {
    name: 'graphml',
    title: 'GraphML',
    extensions: ['.graphml', '.xml'],
    opening: /^(?=<)[\s\S]*<(?:\w+:)?graphml\b/,
    load: async () => (await import('./readers/graphml.ts')).readGraphml,
  },
  {
    name: 'gexf',
    title: 'GEXF',
    extensions: ['.gexf'],
    opening: /^(?=<)[\s\S]*<(?:\w+:)?gexf\b/,
    load: async () => (await import('./readers/gexf.ts')).readGexf,
  },
  {
    name: 'xgmml',
    title: 'XGMML',
    extensions: ['.xgmml'],
    opening: /^(?=<)[\s\S]*["']http:\/\/www\.cs\.rpi\.edu\/XGMML["']/,
    load: async () => (await import('./readers/xgmml.ts')).readXgmml,
  },
  {
    name: 'gxl',
    title: 'GXL',
    extensions: ['.gxl'],
    opening: /^(?=<)[\s\S]*<gxl\b/,
    load: async () => (await import('./readers/gxl.ts')).readGxl,
  },
  {
    name: 'gml',
    title: 'GML',
    extensions: ['.gml'],
    opening: /^(?:[a-z]+[ \t]+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/i,
    load: async () => (await import('./readers/gml.ts')).readGml,
  },
  {
    name: 'pajek',
    title: 'Pajek',
    extensions: ['.net', '.paj'],
    opening: /^\*(?:vertices\s|network\b)/i,
    load: async () => (await import('./readers/pajek.ts')).readPajek,
  },
  {
    name: 'dimacs',
    title: 'DIMACS',
    extensions: ['.gr', '.col', '.clq', '.dimacs'],
    opening: /^(?:c.*\n)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/,
    load: async () => (await import('./readers/dimacs.ts')).readDimacs,
  },
  {
    name: 'sif',
    title: 'SIF',
    extensions: ['.sif'],
    byExtension: true,
    load: async () => (await import('./readers/sif.ts')).readSif,
  },
  {
    name: 'cx',
    title: 'Cytoscape CX',
    extensions: ['.cx', '.cx2'],
    opening: /^\[\s*\{\s*"(?:CXVersion"|hasFragments"|(?:numberVerification|metaData)"\s*:\s*\[)/,
    load: async () => (await import('./readers/cx.ts')).readCx,
  },
  {
    name: 'json-rows',
    title: 'JSON rows',
    extensions: ['.jsonl', '.ndjson'],
    // A list that is not of Cytoscape's elements, or a first line that is a whole object with no graph inside, or a table from pandas.
    opening:
      /^(?:\[\s*(?:\]|\[|\{(?![^{}]*"data"\s*:\s*\{)|(?:-?\d+|"[^"\n]*")\s*,)|\{(?=.*\}\s*\n\s*\{)|\{"[^\n[{]*\}\s*$|\{\s*"columns"\s*:\s*\[|\{\s*"(?!nodes"|vertices"|edges"|links")[^"]*"\s*:\s*\{\s*"\d+"\s*:\s*[^\s[{])/,
  },
  {
    name: 'json',
    title: 'Node-link JSON',
    extensions: ['.json'],
    opening: /^(?:\/\/.*\n\s*)*(?:\{\s*(?:["'}/]|$)|\[\s*\{)/,
    load: json,
  },
  { name: 'cytoscape-json', title: 'Cytoscape JSON', extensions: ['.cyjs'], load: json },
  {
    name: 'networkx',
    title: 'NetworkX edge list',
    extensions: [],
    opening: /^[^\n{]+[ \t,;|]\{(?:\}|')/,
    load: async () => (await import('./readers/networkx.ts')).readNetworkx,
  },
  {
    name: 'dot',
    title: 'Graphviz DOT',
    extensions: ['.dot', '.gv'],
    opening:
      /^(?:\/\/.*\n\s*|\/\*(?:[^*]|\*(?!\/))*\*\/\s*)*(?:strict\s+)?(?:di)?graph(?:\s+[^\s",;{]+|\s*"[^"]*")?\s*\{(?!'|\}\s*\S)/i,
    load: async () => (await import('./readers/dot.ts')).readDot,
  },
  {
    name: 'gdf',
    title: 'GDF',
    extensions: ['.gdf'],
    opening: /^(?:node|edge)def>/i,
    load: async () => (await import('./readers/gdf.ts')).readGdf,
  },
  {
    name: 'dl',
    title: 'UCINET DL',
    extensions: ['.dl'],
    opening: /^dl[\s,]+(?:n[rcm]?\s*(?:=\s*|\s)\d|format\s*=)/i,
    load: async () => (await import('./readers/ucinet.ts')).readUcinet,
  },
  {
    name: 'tntp',
    title: 'TNTP',
    extensions: ['.tntp'],
    opening: /^<(?:NUMBER OF [A-Z]+|FIRST THRU NODE|TOTAL OD FLOW)>/,
    load: async () => (await import('./readers/tntp.ts')).readTntp,
  },
  {
    name: 'metis',
    title: 'METIS',
    extensions: ['.graph', '.metis'],
    fits: looksLikeMetis,
    load: async () => (await import('./readers/metis.ts')).readMetis,
  },
  {
    name: 'lgl',
    title: 'LGL',
    extensions: ['.lgl'],
    fits: looksLikeLgl,
    load: async () => (await import('./readers/lgl.ts')).readLgl,
  },
  {
    name: 'multiline-adjlist',
    title: 'NetworkX multiline adjacency list',
    extensions: [],
    fits: ({ dataSample }) =>
      /^(?:[^\n{]+[ \t,;|]0\n)*[^\n{]+[ \t,;|]\d+\n[^\n{]+[ \t,;|]\{[}']/.test(
        dataSample
          .slice(0, 200)
          .map((line) => line.trim().slice(0, 200))
          .join('\n'),
      ),
    load: async () => (await import('./readers/multiline-adjacency-list.ts')).readMultilineAdjacencyList,
  },
  {
    name: 'tgf',
    title: 'Trivial Graph Format',
    extensions: ['.tgf'],
    byExtension: true,
    fits: looksLikeTgf,
    load: async () => (await import('./readers/tgf.ts')).readTgf,
  },
  {
    name: 'gal',
    title: 'GAL neighbours',
    extensions: ['.gal'],
    byExtension: true,
    load: async () => (await import('./readers/spatial-weights.ts')).readGal,
  },
  {
    name: 'gwt',
    title: 'GWT weights',
    extensions: ['.gwt', '.kwt'],
    byExtension: true,
    load: async () => (await import('./readers/spatial-weights.ts')).readGwt,
  },
  { name: 'parquet', title: 'Parquet', extensions: ['.parquet'] },
  { name: 'xlsx', title: 'Excel workbook', extensions: ['.xlsx'] },
];

export function formatNamed(name: string | undefined): Format | undefined {
  return formats.find((format) => format.name === name?.toLowerCase());
}

/** Returns nothing if no format shows, and the file is then read as delimited text. */
export function detectTextFormat(file: TextFile): Format | undefined {
  if (/^\s*%%?MatrixMarket/i.test(file.sample.find((line) => line.trim() !== '') ?? '')) return formatNamed('mtx');
  const { opening } = file;
  const fitting = formats.find(({ fits }) => fits?.(file));
  if (fitting) return fitting;
  const named = formats.find(({ extensions }) => extensions.some((extension) => file.plainName.endsWith(extension)));
  if (named?.name === 'adjlist' && holdsMatrix(file)) return formatNamed('matrix');
  if (named?.byExtension) return named;
  // A long comment may hide the opening of a file, so these extensions are trusted. Others are not, because plain edge
  // lists are often named .net or .mtx.
  const isSure =
    /^(?:graphml|gexf|xgmml|gxl|gml|json|cytoscape-json|dot)$/.test(named?.name ?? '') ||
    (/^c\s/.test(opening) && named?.name === 'dimacs');
  return formats.find((format) => format.opening?.test(opening)) ?? (isSure ? named : undefined);
}

/** In an edge list, comments of one word would not stand between rows that are a name and perhaps a number. */
function looksLikeLgl({ sample, plainName }: TextFile): boolean {
  const lines = sample.map(wordsOf).filter((words) => words.length > 0);
  const isHead = (words: readonly string[]): boolean => words[0] === '#' && words.length === 2;
  if (plainName.endsWith('.lgl')) return lines[0]?.[0][0] === '#';
  const rows = lines.filter((words) => !isHead(words));
  const firstRow = lines.indexOf(rows[0]);
  if (firstRow < 1 || !lines.slice(firstRow).some(isHead)) return false;
  if (rows.some(([id, weight = '1', extra]) => /[,;|]/.test(id) || !looksNumeric(weight) || extra !== undefined))
    return false;
  return (
    rows.every(({ length }) => length === 1) ||
    rows.every(([id]) => !looksNumeric(id)) ||
    rows.some(([, weight]) => weight?.includes('.'))
  );
}

/** Above a lone `#` each line has another id, and no label is one of those ids. Below it, edges join only them. */
function looksLikeTgf({ sample }: TextFile): boolean {
  const mark = sample.findIndex((line) => line.trim() === '#');
  if (mark < 1) return false;
  const [vertices, edges] = [sample.slice(0, mark), sample.slice(mark + 1)].map((lines) =>
    lines.map(wordsOf).filter((words) => words.length > 0),
  );
  const ids = new Set(vertices.map(([id]) => id));
  return (
    ids.size === vertices.length &&
    vertices.every(([id, label]) => label === id || !ids.has(label)) &&
    edges.length > 0 &&
    edges.every(([source, target]) => ids.has(source) && ids.has(target))
  );
}

/** A matrix is often saved as `.adj` too. An adjacency list would not start two lines with the same vertex. */
function holdsMatrix({ dataSample }: TextFile): boolean {
  const rows = dataSample.map((text, line) => ({ cells: text.trim().split(/[\s,;]+/), line, text }));
  const firsts = rows.map(({ cells }) => cells[0]);
  return (
    rows.length > 2 &&
    isBareMatrix(rows) &&
    (new Set(firsts).size < rows.length || dataSample.some((text) => text.includes('.')))
  );
}
