import { type ReactElement, useState } from 'react';
import { useHeld } from '../../state/document/held.ts';
import { showDialog, showNotice, useSaving } from '../../state/workspace/saving.ts';
import { SaveFileButton } from './SaveFileButton.tsx';

export default function WorkspaceNotices(): ReactElement {
  const { held } = useHeld();
  const { trouble, notice, dialog } = useSaving();
  const [dismissed, setDismissed] = useState<string>();
  return (
    <>
      {trouble && trouble !== dismissed && (
        <div className="failure">
          <div className="notice">
            <span role="alert">{trouble}</span>
            <SaveFileButton />
            <button type="button" onClick={() => setDismissed(trouble)}>
              Dismiss
            </button>
          </div>
        </div>
      )}
      {notice && (
        <div className="notice">
          <span role="alert">{notice.text}</span>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.title}
            </button>
          )}
          <button type="button" onClick={() => showNotice(undefined)}>
            Dismiss
          </button>
        </div>
      )}
      {held.length > 0 && (
        <div className="notice">
          <span role={dialog ? undefined : 'alert'}>
            This workspace has code that has not run.{held[0].script && ' A built-in stands in for its script.'}
          </span>
          <button type="button" onClick={() => showDialog('code')}>
            Review the code
          </button>
        </div>
      )}
    </>
  );
}
