// What the user can say to code that came with a file or a link.
import { losesCode, releaseCode } from '../../../formats/workspace/held-code.ts';
import { applySettings } from './apply.ts';
import { currentSlot, switchSlot } from './autosave.ts';
import { captureWorkspace } from './capture.ts';
import { newSlot } from './slot.ts';

/** If the approved code replaces some of the user's, the workspace as it was stays in the list. */
export function approveCode(): void {
  const { settings } = captureWorkspace();
  if (settings.held.length === 0) return;
  const approved = releaseCode(settings);
  const slot = currentSlot();
  switchSlot(slot && !losesCode(settings, approved) ? slot : newSlot(false), () => applySettings(approved));
}
