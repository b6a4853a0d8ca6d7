import { SuperstepError } from '../../engine/errors.ts';
import { ReadError } from './errors.ts';
import { message } from './message.ts';
import type { TextFile } from './text/text-file.ts';

const UNPACK = 'Unpack it first.';

/** Matched against the first bytes, in hexadecimal. */
const BINARY: readonly (readonly [RegExp, kind: string, advice: string])[] = [
  [/^(?:fd377a585a|377abcaf|04224d18|52617221)/, 'an xz, 7z, LZ4 or RAR archive', UNPACK],
  [/^d0cf11e0/, 'an old or password-protected Office document', 'Save it as .xlsx or CSV first.'],
  [/^(?:4f5243[01]|4f626a01|4152524f5731)/, 'an ORC, Avro or Arrow file', 'Save it as Parquet or CSV first.'],
  [/^(?:255044462d|89504e47|ffd8ff)/, 'a PDF or an image', 'Open a graph file instead.'],
  [
    /^(?:4d41544c414220352e|934e554d5059|89484446|800[2-5](?:63|95|7d|5d)|580a0000000[23]|524458[23]0a|e29bbe206774)/,
    'a file of MATLAB, NumPy, HDF5, pickle, R or graph-tool',
    'Save the graph as CSV or GraphML first.',
  ],
  [/^53514c69746520666f726d6174/, 'an SQLite database', 'Export the table of edges as CSV first.'],
  [/^(?:fffe0000|0000feff)/, 'UTF-32 text', 'Save it as UTF-8 first.'],
];

const TEXT: readonly (readonly [RegExp, kind: string])[] = [
  [/^<(?:[?!]|[\w:]+(?:>\s*(?:<|$)|\s+[\w:]+=["']))/, 'XML or HTML other than GraphML, GEXF, XGMML and GXL'],
  [/^(?:Weighted)?AdjacencyGraph\s/, "a graph in Ligra's format"],
  [/^(?:@prefix|@base|PREFIX)\s/, 'RDF in Turtle'],
  [/^\(mclheader\s/, "a matrix in MCL's format"],
  [/^t(?: #)?(?: \d+)+\s*\nv \d/, "a graph in gSpan's format"],
  [/^(?:graph|flowchart) (?:T[DB]|BT|LR|RL);?\s*\n/, 'a Mermaid diagram'],
  [/^NAME ?:.*\n(?:.*\n){0,5}DIMENSION ?:/, 'a TSPLIB problem'],
  [/^H\tVN:Z:/, 'a GFA assembly graph'],
  [/^list\(\s*(?:num|adj)\s*=/, 'a list of neighbours for GeoBUGS'],
  [/^\(tlp\s/, 'a Tulip file'],
  [/^LEDA\.GRAPH\s/, 'a LEDA file'],
  [/^\*(?:node|tie) data\s/i, 'a VNA file'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer in place of the data'],
];

const BY_NAME: readonly (readonly [RegExp, kind: string])[] = [
  [/\.mesh$/, 'a mesh'],
  [/\.hgr$/, 'a hypergraph'],
  [/\.[gsd]6$/, "a graph in one of nauty's formats"],
  [/\.(?:nwk|newick)$/, 'a Newick tree'],
];

export function refuseBinary(name: string, signature: string): void {
  const match = BINARY.find(([pattern]) => pattern.test(signature));
  if (match) throw new SuperstepError(`${name} is ${match[1]}, which Superstep does not read. ${match[2]}`);
}

/** Refuses text that an edge-list reader would misread, or blame for the wrong thing. */
export function refuseOtherText(file: TextFile): void {
  const [, kind] =
    BY_NAME.find(([pattern]) => pattern.test(file.plainName)) ??
    TEXT.find(([pattern]) => pattern.test(file.opening)) ??
    [];
  if (kind) {
    throw new ReadError(
      message`${file.name} looks like ${kind}, which Superstep does not read. Save the graph as CSV or GraphML first. If it is an edge list, ${{ advice: 'chooseThatFormat' }}.`,
    );
  }
}
