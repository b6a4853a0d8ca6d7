// The bytes of a graph and of its steps, made once for each.
import type { Contents } from '../../../formats/workspace/contents.ts';
import { workspaceJob } from '../../../workers/browser/workspace.ts';
import type { StoredPart } from '../../../workers/browser/workspace-worker.ts';
import { getParts } from './database.ts';
import { useSaving } from './saving.ts';

/** By the graph or the list of steps. One that is over the limit has an entry without a part. */
const made = new WeakMap<object, StoredPart | undefined>();

export async function partOf(source: object, contents: Contents): Promise<StoredPart | undefined> {
  if (!made.has(source)) {
    useSaving.setState({ isStoringGraph: true });
    made.set(source, await workspaceJob('makePart', contents));
  }
  return made.get(source);
}

export async function loadParts(keys: readonly string[], signal: AbortSignal): Promise<Contents> {
  const parts = await getParts(keys);
  const contents = await workspaceJob('readParts', parts, signal);
  for (const [place, { data, steps }] of contents.entries()) made.set(data ?? steps ?? {}, parts[place]);
  return { data: contents.find(({ data }) => data)?.data, steps: contents.find(({ steps }) => steps)?.steps };
}
