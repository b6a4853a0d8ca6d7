let pauses = 0;

/** Nothing is saved until the returned function is called. Call it once `applyWorkspace` has resolved. */
export function pauseAutosave(): () => void {
  pauses++;
  let isResumed = false;
  return () => {
    if (!isResumed) pauses--;
    isResumed = true;
  };
}

export function isAutosavePaused(): boolean {
  return pauses > 0;
}
