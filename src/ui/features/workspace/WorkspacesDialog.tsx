import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Summary } from '../../../formats/workspace/record.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { messageOf } from '../../kit/text.ts';
import { webStorage } from '../../state/persisted.ts';
import { pause } from '../../state/run/playback.ts';
import { currentSlot, saveNow } from '../../state/workspace/autosave.ts';
import { deleteRecord, listRecords } from '../../state/workspace/database.ts';
import { openSaved, startNewWorkspace } from '../../state/workspace/open-workspace.ts';
import { closeDialog, useSaving } from '../../state/workspace/saving.ts';
import { lock } from '../../state/workspace/slot.ts';
import { roomWasMade } from '../../state/workspace/store-workspace.ts';
import { SaveFileButton } from './SaveFileButton.tsx';

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

async function remove(summary: Summary): Promise<void> {
  const release = await lock(summary.id);
  if (!release && navigator.locks) throw new Error(`${summary.title} is open in another tab. Close it there first.`);
  await deleteRecord(summary).finally(release);
  webStorage.openingMark(summary.id).write(undefined);
  roomWasMade();
}

function Row({ summary, onDelete }: { readonly summary: Summary; onDelete(): void }): ReactElement {
  const { id, title, detail, savedAt } = summary;
  const [isAsking, setAsking] = useState(false);
  return (
    <li>
      <div>
        <h3>{title}</h3>
        <p className="hint">
          {detail} · {dates.format(savedAt)}
        </p>
      </div>
      {id === currentSlot()?.id ? (
        <span className="hint">In this tab</span>
      ) : (
        <>
          <button type="submit" aria-label={`Open ${title}`} onClick={() => void openSaved(id)}>
            Open
          </button>
          <button
            type="button"
            className={isAsking ? 'final' : ''}
            aria-label={isAsking ? `Delete for good: ${title}` : `Delete ${title}`}
            // The second half of a double click is no confirmation.
            onClick={(event) => (isAsking && event.detail < 2 ? onDelete() : setAsking(true))}
            onBlur={() => setAsking(false)}
          >
            {isAsking ? 'Delete for good' : 'Delete'}
          </button>
        </>
      )}
    </li>
  );
}

export function WorkspacesDialog(): ReactElement {
  const [summaries, setSummaries] = useState<readonly Summary[]>([]);
  const [problem, setProblem] = useState<string>();
  const isPersistent = useSaving((state) => state.isPersistent);
  const list = useRef<HTMLUListElement>(null);
  const [listAfter] = useState(() => (work: Promise<void>): void => {
    setProblem(undefined);
    const show = async (): Promise<void> => setSummaries(await listRecords());
    work
      .then(show)
      .then(saveNow)
      .then(show)
      .catch((error) => setProblem(messageOf(error)));
  });
  useEffect(() => {
    pause();
    listAfter(Promise.resolve());
  }, [listAfter]);
  const actions = (
    <>
      <SaveFileButton />
      <button type="submit" onClick={() => void startNewWorkspace()}>
        New workspace
      </button>
    </>
  );
  return (
    <Dialog className="workspace-dialog" onClose={closeDialog} title="Workspaces" actions={actions}>
      <p className="hint">
        Your work is saved in this browser as you go, in one workspace for each graph that you open. A file keeps it
        anywhere else, and opens with Open graph.
        {!isPersistent &&
          ' This browser may delete these workspaces when it needs room, as Safari does after seven days without a visit.'}
      </p>
      <ul ref={list} className="workspaces" aria-label="Saved workspaces" tabIndex={-1}>
        {summaries.map((summary) => (
          <Row
            key={summary.id}
            summary={summary}
            onDelete={() => {
              list.current?.focus();
              listAfter(remove(summary));
            }}
          />
        ))}
      </ul>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
