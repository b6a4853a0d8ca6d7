import { clearColumnLooks } from '../../state/document/appearance.ts';
import { setBreakpoints } from '../../state/document/breakpoints.ts';
import { forgetExploring } from '../../state/document/exploring.ts';
import { setSketching } from '../../state/sketch/sketching.ts';
import { arrange, widenCode } from '../../state/view/arrangement.ts';
import { applyWorkspace } from '../../state/workspace/apply.ts';
import { pauseAutosave } from '../../state/workspace/autosave.ts';
import { captureWorkspace } from '../../state/workspace/capture.ts';

/** Sets the user's work aside, and returns what gives it back. Nothing is stored meanwhile, in case the tab is closed. */
export function setWorkAside(): () => Promise<void> {
  const workspace = captureWorkspace();
  const resumeAutosave = pauseAutosave();
  arrange('debug');
  widenCode(false);
  forgetExploring();
  clearColumnLooks();
  setBreakpoints([]);
  setSketching(false);
  return async () => {
    await applyWorkspace(workspace);
    resumeAutosave();
  };
}
