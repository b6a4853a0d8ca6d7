import { SuperstepError } from '../../../engine/errors.ts';
import { FILE_MARK } from '../../workspace/marks.ts';
import { type Note, plural } from '../notes.ts';
import { refuseBinary } from '../other-formats.ts';
import type { InputFile, ReadSettings } from '../read-options.ts';
import { firstBytes } from '../text/line-blocks.ts';
import { baseName, choose, type Role } from './choose.ts';
import {
  arePartsOfOne,
  deltaFiles,
  isInHiddenFolder,
  type Member,
  membersOf,
  type PartitionValues,
  partitionValuesOf,
} from './table-folder.ts';

const MAX_DEPTH = 4;
const WORKSPACE_SIGNATURE = hexOf(new TextEncoder().encode(FILE_MARK));
/** What Spark, macOS and dataset sites put beside the data. */
const NOT_DATA =
  /^(?:[._]|(?:readme|licen[cs]e)(?:[._-]|$)|meta(?:\.|$)|gprops\.csv$)|\.(?:crc|md|html?|pdf|png|jpe?g|properties)$/i;
const byName = new Intl.Collator('en', { numeric: true });

/** A file with every wrapping removed. */
export interface Content {
  readonly file: InputFile;
  readonly binary?: 'parquet' | 'xlsx';
  readonly partition?: PartitionValues;
}

export interface Opened {
  readonly first: Content;
  /** The other parts of the same table, opened when their turn comes. */
  readonly rest: readonly (() => Promise<Content>)[];
  /** A vertex table that lay beside it. */
  readonly vertices?: InputFile;
}

/** Finds the data inside folders, archives and compressed files. */
export async function openInput(
  file: InputFile,
  options: ReadSettings,
  role: Role,
  notes: Note[],
  depth = 0,
): Promise<Opened> {
  if (depth > MAX_DEPTH)
    throw new SuperstepError(`${file.name}: the limit is ${MAX_DEPTH} archives inside each other.`);
  const open = (inner: InputFile, settings: ReadSettings): Promise<Opened> =>
    openInput(inner, settings, role, notes, depth + 1);
  let files = file.parts;
  if (!files) {
    const signature = await signatureOf(file);
    const unpacked = await decompressed(file, signature);
    if (unpacked) return open(unpacked, options);
    files = await entriesOf(file, signature);
    if (!files) {
      refuseBinary(file.name, signature);
      if (signature.startsWith(WORKSPACE_SIGNATURE))
        throw new SuperstepError(`${file.name} is a saved workspace. Open it in the app, which can export its graph.`);
      return { first: { file, binary: /^50415231[01]/.test(signature) ? 'parquet' : undefined }, rest: [] };
    }
    if (files.some(({ name }) => name === 'xl/workbook.xml')) return { first: { file, binary: 'xlsx' }, rest: [] };
    if (files.some(({ name }) => name === 'mimetype' || name === 'xl/workbook.bin')) {
      throw new SuperstepError(
        `${file.name} is an office document that Superstep does not read. Save it as .xlsx or CSV.`,
      );
    }
  }

  const inside = { ...options, entry: undefined };
  const members = membersOf(file.name, files);
  const namesOne = options.entry !== undefined && options.entry !== '*';
  const delta = namesOne ? undefined : await deltaFiles(file.name, members);
  const data = (delta ?? dataAmong(members)).sort((a, b) => byName.compare(a.file.name, b.file.name));
  if (data.length > 0 && !namesOne && (delta || options.entry === '*' || arePartsOfOne(data))) {
    notes.push(`Read ${plural(data.length, 'part')} of ${file.name} as one table.`);
    const contentOf = async (part: Member): Promise<Content> => ({
      ...(await open(part.file, inside)).first,
      partition: partitionValuesOf(part),
    });
    // Spark writes a file for an empty partition too, and it shows neither a header nor a separator.
    let start = 0;
    while (start < data.length - 1 && (await signatureOf((await contentOf(data[start])).file)) === '') start++;
    return { first: await contentOf(data[start]), rest: data.slice(start + 1).map((part) => () => contentOf(part)) };
  }
  const candidates = options.entry === undefined ? data.map((member) => member.file) : files;
  const { chosen, vertices } = choose(file.name, candidates, 'entry', options.entry, role);
  notes.push(`Read ${chosen.name} from ${file.name}.`);
  return { vertices, ...(await open(chosen, inside)) };
}

async function decompressed(file: InputFile, signature: string): Promise<InputFile | undefined> {
  if (signature.startsWith('1f8b')) return (await import('./gzip.ts')).gunzipped(file);
  if (/^425a683.(?:314159|177245)/.test(signature)) return (await import('./bzip2.ts')).bunzipped(file);
  return signature.startsWith('28b52ffd') ? (await import('./zstd.ts')).unzstd(file) : undefined;
}

async function entriesOf(file: InputFile, signature: string): Promise<InputFile[] | undefined> {
  if (/^504b0(?:304|506)/.test(signature)) return (await import('./zip.ts')).zipEntries(file);
  return /^.{514}7573746172(?:00|202000)/.test(signature) ? (await import('./tar.ts')).tarEntries(file) : undefined;
}

function dataAmong(members: readonly Member[]): Member[] {
  const data = members.filter((member) => !isInHiddenFolder(member) && !NOT_DATA.test(baseName(member.file.name)));
  // A TU data set has its edges in `NAME_A.txt`, and beside it lists whose line numbers stand for the ids.
  const named = (ending: string): Member[] => data.filter(({ file }) => file.name.endsWith(ending));
  if (named('_graph_indicator.txt').length === 1 && named('_A.txt').length === 1) return named('_A.txt');
  // KONECT puts the edges in `out.NAME`, and lists of names or other attributes in `ent.*` and `rel.*` beside it.
  const others = data.filter(({ file }) => !/^(?:ent|rel)\./.test(baseName(file.name)));
  return others.length === 1 && baseName(others[0].file.name).startsWith('out.') ? others : data;
}

/** The first bytes, in hexadecimal. */
async function signatureOf(file: InputFile): Promise<string> {
  return hexOf(await firstBytes(file, 265));
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
