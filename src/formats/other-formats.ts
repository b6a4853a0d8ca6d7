import { SuperstepError } from '../engine/errors.ts';

const UNPACK = 'Unpack it first.';
const EXPORT = 'Save the graph as a CSV edge list first.';

/** Matched against the first bytes, in hexadecimal. */
const BINARY: readonly (readonly [RegExp, kind: string, advice: string])[] = [
  [/^1f8b/, 'a gzip archive', UNPACK],
  [/^504b0(?:304|506)/, 'a zip archive or an Excel workbook', 'Unpack it, or save the sheet as CSV.'],
  [/^(?:425a68..314159|fd377a585a|28b52ffd|377abcaf)/, 'a compressed archive', UNPACK],
  [/^5041523115/, 'a Parquet file', EXPORT],
  [/^d0cf11e0/, 'an Office document', EXPORT],
  [/^(?:255044462d|89504e47|ffd8ff)/, 'a PDF or an image', 'Open an edge list instead.'],
  [/^(?:fffe0000|0000feff)/, 'UTF-32 text', 'Save it as UTF-8 first.'],
];

/** Matched against the first lines: with comments, then without. */
const TEXT: readonly (readonly [RegExp, kind: string])[] = [
  [/^%%?MatrixMarket/i, 'a Matrix Market file'],
  [/^% bip\b/, 'a two-mode KONECT file'],
  [/^(?=<)[\s\S]*<graphml\b/, 'GraphML'],
  [/^(?=<)[\s\S]*<gexf\b/, 'GEXF'],
  [/^<(?:[?!]|[\w:]+(?:>\s*(?:<|$)|\s+[\w:]+=))/, 'XML or HTML'],
  [/^(?:\{\s*["}]|\[\s*(?:[[\]{"]|-?\d+\s*,))/, 'JSON'],
  [/^(?:(?:Creator|Version) .*\s+)*graph\s*\[/i, 'GML'],
  [/^(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)\s*)?(?:strict\s+)?(?:di)?graph\b[^\n,;{]*\n?\{/i, 'a Graphviz DOT file'],
  [/^\*(?:vertices|network|arcs|edges)\b/i, 'a Pajek file'],
  [/^(?:c(?:[ \t].*)?\n)*p [a-z]+ \d+ \d+/, 'a DIMACS file'],
  [/^(?:nodedef>|dl\s+n\s*=)/i, 'a GDF or UCINET file'],
  [/^\S+ \S+ \{(?:\}|')/, 'a NetworkX edge list with attribute dictionaries'],
];

export function refuseBinary(name: string, start: Uint8Array): void {
  const hex = Array.from(start, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const match = BINARY.find(([signature]) => signature.test(hex));
  if (match) throw new SuperstepError(`${name} is ${match[1]}, which Superstep does not read. ${match[2]}`);
}

/** Refuses text that an edge-list reader would misread, or blame for the wrong thing. */
export function refuseOtherText(name: string, sample: readonly string[], dataSample: readonly string[]): void {
  const starts = [sample, dataSample].map((lines) => lines.join('\n').trimStart().slice(0, 20_000));
  const match = TEXT.find(([signature]) => starts.some((start) => signature.test(start)));
  const kind = match?.[1] ?? (/\.sif$/i.test(name) ? 'a SIF file' : undefined);
  if (kind) {
    throw new SuperstepError(
      `${name} looks like ${kind}, which Superstep does not read. ${EXPORT} If it is one already, say so with --format.`,
    );
  }
}
