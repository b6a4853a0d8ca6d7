import { useColumnLooks } from '../../render/picture/column-marks.ts';
import { setBreakpoints } from '../../state/document/breakpoints.ts';
import { useDrafts } from '../../state/document/drafts.ts';
import { setDrawing } from '../../state/sketch/sketching.ts';
import { applyWorkspace } from '../../state/workspace/apply.ts';
import { pauseAutosave } from '../../state/workspace/autosave.ts';
import { captureWorkspace } from '../../state/workspace/capture.ts';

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
