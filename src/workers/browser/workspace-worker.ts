import {
  readLink,
  readPart,
  readWorkspaceFile,
  writeLink,
  writePart,
  writeWorkspaceFile,
} from '../../formats/workspace/codec.ts';
import type { Contents } from '../../formats/workspace/contents.ts';
import { fromPieces, postInPieces } from './pieces.ts';

export interface StoredPart {
  readonly key: string;
  readonly blob: Blob;
}

/** Equal parts get one key, and so are stored once. A page that is not secure cannot hash, and gets a random key. */
async function makePart(contents: Contents): Promise<StoredPart | undefined> {
  const blob = writePart(contents);
  if (!blob) return undefined;
  const bytes = crypto.subtle
    ? new Uint32Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer()))
    : crypto.getRandomValues(new Uint32Array(8));
  return { key: bytes.join('-'), blob };
}

function readParts(parts: readonly StoredPart[]): Promise<Contents[]> {
  return Promise.all(parts.map(({ blob }) => readPart(blob)));
}

const jobs = { makePart, readParts, writeWorkspaceFile, readWorkspaceFile, writeLink, readLink };
export type WorkspaceJobs = typeof jobs;

const reply = (message: unknown): Promise<void> => postInPieces(message, (piece) => self.postMessage(piece));

self.onmessage = fromPieces<{ name: keyof WorkspaceJobs; input: never }>(async ({ name, input }) => {
  try {
    await reply({ result: await jobs[name](input) });
  } catch (error) {
    await reply({ problem: error instanceof Error ? error.message : String(error) });
  }
});
