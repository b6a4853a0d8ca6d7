import { sizeText } from '../../../formats/limits.ts';
import type { Workspace } from '../../../formats/workspace/contents.ts';
import { WORKSPACE_LIMITS } from '../../../formats/workspace/limits.ts';
import { writeRecord } from '../../../formats/workspace/record.ts';
import type { StoredPart } from '../../../workers/browser/workspace-worker.ts';
import { counted } from '../../kit/text.ts';
import { builtIns } from '../document/built-ins.ts';
import { useDatasets } from '../document/datasets.ts';
import { countedVertices } from '../document/vertex-names.ts';
import { webStorage } from '../persisted.ts';
import { isUnsaved } from './autosave.ts';
import { putRecord, StorageFull } from './database.ts';
import { partOf } from './parts.ts';
import { useSaving } from './saving.ts';
import type { Slot } from './slot.ts';

const tooLarge = `larger than ${sizeText(WORKSPACE_LIMITS.storedBytes)}, the most that is kept in the browser`;
/** Chromium counts a refused write against the quota until the database has been closed for two seconds. */
const settleMilliseconds = 3000;
/** Parts that found no room. They are tried again once some has been made. */
let refused = new WeakSet<StoredPart>();

export function roomWasMade(): void {
  refused = new WeakSet();
}

function describe({ data, steps, settings: { program } }: Workspace, hasGraph: boolean): string {
  const title = program.kind === 'script' ? 'Script' : builtIns.find(({ name }) => name === program.name)?.title;
  const size = data && hasGraph && `${countedVertices(data.ids.length)}, ${counted(data.src.length, 'edge')}`;
  return [title, size || 'without its graph', steps.length > 0 && counted(steps.length, 'step')]
    .filter(Boolean)
    .join(' · ');
}

/** Resolves to what had to be left out, if anything. */
async function write(slot: Slot, workspace: Workspace): Promise<string | undefined> {
  const { data, steps, settings } = workspace;
  const graphPart = data && (await partOf(data, { data }));
  const stepsPart = steps.length > 0 ? await partOf(steps, { steps }) : undefined;
  const put = async (graph: StoredPart | undefined): Promise<void> => {
    const parts = [graph, stepsPart].filter((part) => part !== undefined);
    const record = writeRecord({
      id: slot.id,
      title: settings.origin.title,
      detail: describe(workspace, graph !== undefined),
      savedAt: Date.now(),
      parts: parts.map(({ key }) => key),
      served: useDatasets.getState().served,
      disposable: slot.disposable,
      settings,
    });
    await putRecord(record, parts);
    slot.hasGraph = graph !== undefined;
  };
  const noRoom = "The browser's storage is too full for this graph.";
  if (graphPart && refused.has(graphPart) && !slot.hasGraph) return put(undefined).then(() => noRoom);
  try {
    await put(graphPart);
  } catch (error) {
    // An earlier state with its graph is worth more than this one without.
    if (!(error instanceof StorageFull) || !graphPart || slot.hasGraph) throw error;
    refused.add(graphPart);
    await new Promise((resolve) => setTimeout(resolve, settleMilliseconds));
    return put(undefined).then(() => noRoom);
  }
  if (data && !graphPart) return `This graph is ${tooLarge}.`;
  return steps.length > 0 && !stepsPart ? `The steps and their columns are ${tooLarge}.` : undefined;
}

let hasAskedToPersist = false;

/** Firefox asks the user, so this waits until there is work of the user's own to keep. */
async function askToPersist({ disposable }: Slot): Promise<void> {
  if (hasAskedToPersist) return;
  hasAskedToPersist = !disposable;
  const answer = disposable ? navigator.storage?.persisted?.() : navigator.storage?.persist?.();
  useSaving.setState({ isPersistent: await answer?.catch(() => false) });
}

export async function storeWorkspace(slot: Slot, workspace: Workspace): Promise<void> {
  const missing = await write(slot, workspace).finally(() => useSaving.setState({ isStoringGraph: false }));
  void askToPersist(slot);
  webStorage.savedHere.write(slot.id);
  webStorage.savedLast.write(slot.id);
  useSaving.setState({
    status: missing ? 'Partly saved' : isUnsaved() ? 'Saving' : 'Saved',
    trouble: missing && `${missing} The rest of your work is saved.`,
  });
}
