import { SuperstepError } from '../../../engine/errors.ts';
import { FILE_MARK } from '../../workspace/marks.ts';
import type { Message } from '../message.ts';
import { plural } from '../notes.ts';
import { refuseBinary } from '../other-formats.ts';
import type { InputFile, ReadSettings } from '../read-options.ts';
import { firstBytes } from '../text/line-blocks.ts';
import { baseName, choose, type Role } from './choose.ts';

const MAX_DEPTH = 4;
const WORKSPACE_SIGNATURE = hexOf(new TextEncoder().encode(FILE_MARK));
const PART = /^part-(?:[mr]-)?\d+/;
/** What Spark, macOS and dataset sites put beside the data. */
const NOT_DATA = /^(?:[._]|(?:readme|licen[cs]e|meta)(?:[._-]|$))|\.(?:crc|md|html?|pdf|png|jpe?g|properties)$/i;

/** A file with every wrapping removed. */
export interface Content {
  readonly file: InputFile;
  readonly binary?: 'parquet' | 'xlsx';
}

export interface Opened {
  readonly first: Content;
  /** The other parts of the same table, opened when their turn comes. */
  readonly rest: readonly (() => Promise<Content>)[];
  /** A vertex table that lay beside it. */
  readonly vertices?: InputFile;
}

/** Finds the data inside folders, zip archives and gzip files. */
export async function openInput(
  file: InputFile,
  options: ReadSettings,
  role: Role,
  notes: Message[],
  depth = 0,
): Promise<Opened> {
  if (depth > MAX_DEPTH)
    throw new SuperstepError(`${file.name}: the limit is ${MAX_DEPTH} archives inside each other.`);
  const open = (inner: InputFile, settings: ReadSettings): Promise<Opened> =>
    openInput(inner, settings, role, notes, depth + 1);
  let members = file.parts;
  if (!members) {
    const signature = await signatureOf(file);
    if (signature.startsWith('1f8b')) return open(await (await import('./gzip.ts')).gunzipped(file), options);
    if (!/^504b0(?:304|506)/.test(signature)) {
      refuseBinary(file.name, signature);
      if (signature.startsWith(WORKSPACE_SIGNATURE))
        throw new SuperstepError(`${file.name} is a saved workspace. Open it in the app, which can export its graph.`);
      return { first: { file, binary: /^50415231[01]/.test(signature) ? 'parquet' : undefined }, rest: [] };
    }
    members = await (await import('./zip.ts')).zipEntries(file);
    if (members.some(({ name }) => name === 'xl/workbook.xml')) return { first: { file, binary: 'xlsx' }, rest: [] };
    if (members.some(({ name }) => name === 'mimetype' || name === 'xl/workbook.bin')) {
      throw new SuperstepError(
        `${file.name} is an office document that Superstep does not read. Save it as .xlsx or CSV.`,
      );
    }
  }

  const inside = { ...options, entry: undefined };
  const data = members
    .filter(({ name }) => !NOT_DATA.test(baseName(name)))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  if (data.length > 0 && (options.entry === '*' || (options.entry === undefined && arePartsOfOne(data)))) {
    notes.push(`Read ${plural(data.length, 'part')} of ${file.name} as one table.`);
    const contentOf = async (part: InputFile): Promise<Content> => (await open(part, inside)).first;
    // Spark writes a file for an empty partition too, and it shows neither a header nor a separator.
    let start = 0;
    while (start < data.length - 1 && (await signatureOf((await contentOf(data[start])).file)) === '') start++;
    return { first: await contentOf(data[start]), rest: data.slice(start + 1).map((part) => () => contentOf(part)) };
  }
  const candidates = options.entry === undefined ? data : members;
  const { chosen, vertices } = choose(file.name, candidates, 'entry', options.entry, role);
  notes.push(`Read ${chosen.name} from ${file.name}.`);
  return { vertices, ...(await open(chosen, inside)) };
}

/** The first bytes, in hexadecimal. */
async function signatureOf(file: InputFile): Promise<string> {
  return hexOf(await firstBytes(file, 264));
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function arePartsOfOne(files: readonly InputFile[]): boolean {
  const folders = new Set(files.map(({ name }) => name.slice(0, -baseName(name).length)));
  return folders.size === 1 && files.every(({ name }) => PART.test(baseName(name)));
}
