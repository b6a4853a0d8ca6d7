// A workspace as a file, as a link, and as the parts that a browser stores. All three wrap the same frames.
import * as z from 'zod/mini';
import { SuperstepError } from '../../engine/errors.ts';
import { sizeText } from '../limits.ts';
import { concatenated } from '../read/containers/concatenated.ts';
import { type Contents, columnsAgree, contentsSchema, type Workspace } from './contents.ts';
import { checkVersion, damagedWorkspace, TooLarge } from './errors.ts';
import { type Bytes, FrameReader, FrameWriter } from './frames.ts';
import { holdCode } from './held-code.ts';
import { WORKSPACE_LIMITS } from './limits.ts';
import { FILE_MARK, LINK_MARK, PART_MARK, WORKSPACE_VERSION } from './marks.ts';
import { parse } from './parse.ts';

function writeBody(contents: Contents, limit: number): Bytes[] {
  const writer = new FrameWriter(limit);
  writer.json(z.encode(contentsSchema(writer), contents));
  return writer.chunks;
}

function readBody(body: ArrayBuffer): Contents {
  const reader = new FrameReader(new Uint8Array(body));
  const contents = parse(contentsSchema(reader), reader.json());
  if (!columnsAgree(contents)) throw damagedWorkspace('its columns do not fit together');
  return contents;
}

async function gather(stream: ReadableStream<Bytes>, limit = Infinity): Promise<Bytes[]> {
  const [reader, chunks] = [stream.getReader(), [] as Bytes[]];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      await reader.cancel();
      throw new TooLarge(`It unpacks to more than ${sizeText(limit)}, which is the limit.`);
    }
    chunks.push(next.value);
  }
  return chunks;
}

function pack(workspace: Workspace, limit: number): Promise<Bytes[]> {
  const chunks = writeBody(workspace, limit);
  const body = new ReadableStream<BufferSource>({
    pull(controller) {
      const chunk = chunks.shift();
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    },
  });
  return gather(body.pipeThrough(new CompressionStream('gzip')));
}

/** Whatever is packed comes from outside, so there is no way to read it that leaves its code in place. */
async function unpack(packed: Blob, limit: number): Promise<Workspace> {
  const chunks = await gather(packed.stream().pipeThrough(new DecompressionStream('gzip')), limit).catch((error) => {
    throw error instanceof TooLarge ? error : damagedWorkspace('it was cut off or changed');
  });
  const { data, steps, settings } = readBody(concatenated(chunks).buffer);
  if (!steps || !settings) throw damagedWorkspace('it has no settings');
  return { data, steps, settings: holdCode(settings) };
}

async function afterFirstLine(blob: Blob, mark: string): Promise<Blob> {
  const line = new RegExp(`^${mark}(\\d+)\n`).exec(await blob.slice(0, 64).text());
  if (!line) throw new SuperstepError('It does not start as a Superstep workspace does.');
  checkVersion(Number(line[1]), WORKSPACE_VERSION);
  return blob.slice(line[0].length);
}

export async function writeWorkspaceFile(workspace: Workspace): Promise<Blob> {
  return new Blob([`${FILE_MARK}${WORKSPACE_VERSION}\n`, ...(await pack(workspace, WORKSPACE_LIMITS.fileBytes))]);
}

export async function readWorkspaceFile(file: Blob): Promise<Workspace> {
  return unpack(await afterFirstLine(file, FILE_MARK), WORKSPACE_LIMITS.fileBytes);
}

async function linkFor(workspace: Workspace): Promise<string | undefined> {
  const packed = new Blob(await pack(workspace, WORKSPACE_LIMITS.linkBytes));
  if (packed.size > WORKSPACE_LIMITS.linkCharacters) return undefined;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())));
  const link = `${LINK_MARK}${WORKSPACE_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return link.length > WORKSPACE_LIMITS.linkCharacters ? undefined : link;
}

/** A URL's fragment, or nothing if the workspace is too large. It leaves out the drafts, which may be private. */
export async function writeLink(workspace: Workspace): Promise<string | undefined> {
  const { layout } = workspace.settings;
  const withPoints = (points: typeof layout.points): Promise<string | undefined> =>
    linkFor({
      ...workspace,
      settings: { ...workspace.settings, drafts: { copies: {} }, layout: { ...layout, points } },
    });
  try {
    // The computed layout is the one thing that can be made again.
    return (await withPoints(layout.points)) ?? (await withPoints([]));
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

export async function readLink(fragment: string): Promise<Workspace> {
  const [version, text = ''] = fragment.slice(LINK_MARK.length).split('.');
  checkVersion(Number(version), WORKSPACE_VERSION);
  if (!/^[\w-]+$/.test(text) || text.length % 4 === 1) throw damagedWorkspace('it was cut off or changed');
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  return unpack(new Blob([bytes]), WORKSPACE_LIMITS.linkBytes);
}

/** Not compressed, so that saving is quick. Nothing if it is over the limit. */
export function writePart(contents: Contents): Blob | undefined {
  try {
    return new Blob([`${PART_MARK}${WORKSPACE_VERSION}\n`, ...writeBody(contents, WORKSPACE_LIMITS.storedBytes)]);
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

export async function readPart(part: Blob): Promise<Contents> {
  return readBody(await (await afterFirstLine(part, PART_MARK)).arrayBuffer());
}
