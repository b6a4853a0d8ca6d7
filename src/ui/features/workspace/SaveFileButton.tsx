import { type ReactElement, useState } from 'react';
import { messageOf } from '../../kit/text.ts';
import { saveWorkspaceFile } from '../../state/workspace/save-file.ts';

export function SaveFileButton(): ReactElement {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const save = (): void => {
    if (busy) return;
    setBusy(true);
    setProblem(undefined);
    saveWorkspaceFile()
      .catch((error) => setProblem(`Could not save the workspace. ${messageOf(error)}`))
      .finally(() => setBusy(false));
  };
  return (
    <>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {busy && <progress aria-label="Writing the file" />}
      <button type="button" aria-disabled={busy} onClick={save}>
        Save as a file
      </button>
    </>
  );
}
