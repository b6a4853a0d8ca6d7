// What the page opens first: a link, the file that the command was given, the saved work, or the first dataset.

import { LINK_MARK } from '../../../formats/workspace/marks.ts';
import { useHasNewerStorage } from '../../kit/web-storage.ts';
import { openFirstGraph } from '../document/datasets.ts';
import { showProblem, useGraph } from '../document/graph.ts';
import { webStorage } from '../persisted.ts';
import { startAutosave } from './autosave.ts';
import { showNotice } from './saving.ts';

const opener = (): Promise<typeof import('./open-workspace.ts')> => import('./open-workspace.ts');

async function openLinkInAddress(): Promise<boolean> {
  const { hash } = location;
  return hash.startsWith(LINK_MARK) && (await (await opener()).openLink(hash)) === 'opened';
}

export async function startWorkspace(): Promise<void> {
  startAutosave();
  window.addEventListener('hashchange', () => void openLinkInAddress());
  // Opening a graph clears the problem on screen, so one that is met on the way is shown again at the end.
  let problem: string | undefined;
  await openFirstGraph(async (servedName) => {
    if (await openLinkInAddress()) return true;
    problem = useGraph.getState().problem;
    const here = webStorage.savedHere.read();
    const id = here ?? webStorage.savedLast.read();
    const isResumed = id !== undefined && (await (await opener()).resume(id, id === here, servedName));
    problem ??= useGraph.getState().problem;
    return isResumed;
  });
  if (problem) showProblem(problem);
  if (useHasNewerStorage.getState())
    showNotice({ text: 'A newer Superstep stored drafts or settings in this browser. They are left as they are.' });
}
