import { type ReactElement, useEffect, useState } from 'react';
import { WORKSPACE_LIMITS } from '../../../formats/workspace/limits.ts';
import { workspaceJob } from '../../../workers/browser/workspace.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { formatCount, messageOf } from '../../kit/text.ts';
import { pause } from '../../state/run/playback.ts';
import { captureWorkspace } from '../../state/workspace/capture.ts';
import { closeDialog } from '../../state/workspace/saving.ts';
import { SaveFileButton } from './SaveFileButton.tsx';

const tooLarge = `This workspace is too large for a link, which holds ${formatCount(WORKSPACE_LIMITS.linkCharacters)} characters. Save it as a file and send that.`;
const isLocal = ['localhost', '127.0.0.1'].includes(location.hostname);

export function ShareDialog(): ReactElement {
  const [{ link, problem }, setMade] = useState<{ readonly link?: string; readonly problem?: string }>({});
  const [copied, setCopied] = useState('');
  useEffect(() => {
    const working = new AbortController();
    pause();
    workspaceJob('writeLink', captureWorkspace(), working.signal).then(
      (fragment) =>
        setMade(fragment ? { link: location.origin + location.pathname + fragment } : { problem: tooLarge }),
      (error) => working.signal.aborted || setMade({ problem: `Could not make the link. ${messageOf(error)}` }),
    );
    return () => working.abort();
  }, []);
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied('Copied.');
    } catch {
      setCopied('The browser refused to copy. Select the link and copy it yourself.');
    }
  };
  const actions = (
    <>
      <SaveFileButton />
      {link && (
        <button type="button" className="primary" onClick={() => void copy(link)}>
          Copy the link
        </button>
      )}
    </>
  );
  return (
    <Dialog className="workspace-dialog" onClose={closeDialog} title="Share" actions={actions}>
      {!link && !problem && <progress aria-label="Making the link" />}
      {problem && <p role="alert">{problem}</p>}
      {link && (
        <>
          <p>The link opens at this superstep and phase. It holds the graph and the program, so nothing is uploaded.</p>
          <input type="text" aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
          <p className="hint">
            {formatCount(link.length)} characters.
            {isLocal && ' This address is your own computer: others need Superstep running on the same port.'}{' '}
            <strong aria-live="polite">{copied}</strong>
          </p>
        </>
      )}
    </Dialog>
  );
}
