import { useColumnLooks } from '../canvas/column-looks.ts';
import { setBreakpoints } from '../debugger/breakpoints/breakpoint-store.ts';
import { setDrawing } from '../drawing/drawing-store.ts';
import { useDrafts } from '../program/draft-store.ts';
import { applyWorkspace } from '../workspace/apply.ts';
import { pauseAutosave } from '../workspace/autosave.ts';
import { captureWorkspace } from '../workspace/capture.ts';

const nowhere = { getItem: () => null, setItem: () => {}, removeItem: () => {} };

/** Sets the user's work aside, and returns what gives it back. Nothing is stored meanwhile, in case the tab is closed. */
export function borrowWorkbench(): () => Promise<void> {
  const workspace = captureWorkspace();
  const resumeAutosave = pauseAutosave();
  const { storage } = useDrafts.persist.getOptions();
  useDrafts.persist.setOptions({ storage: nowhere });
  useColumnLooks.setState({}, true);
  setBreakpoints([]);
  setDrawing(false);
  return async () => {
    await applyWorkspace(workspace);
    useDrafts.persist.setOptions({ storage });
    resumeAutosave();
  };
}
