import { Library, Link } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode } from 'react';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { useHeld } from '../../state/document/held.ts';
import { showDialog, useSaving } from '../../state/workspace/saving.ts';
import './workspace.css';

const WorkspaceDialog = lazy(() => import('./WorkspaceDialog.tsx'));
const WorkspaceNotices = lazy(() => import('./WorkspaceNotices.tsx'));

function SavingStatus(): ReactElement {
  const { status, trouble } = useSaving();
  return (
    <span
      role="status"
      aria-label="Saving"
      aria-live="off"
      className={`saving ${trouble ? 'troubled' : ''}`}
      title={trouble}
    >
      {status}
    </span>
  );
}

export function WorkspaceMenu(): ReactElement {
  const dialog = useSaving((state) => state.dialog);
  return (
    <div className="workspace-menu">
      <SavingStatus />
      <button type="button" onClick={() => showDialog('workspaces')}>
        <Library size={15} aria-hidden />
        Workspaces
      </button>
      <button type="button" onClick={() => showDialog('share')}>
        <Link size={15} aria-hidden />
        Share
      </button>
      {dialog && (
        <OnDemand what="the dialog">
          <WorkspaceDialog name={dialog} />
        </OnDemand>
      )}
    </div>
  );
}

export function WorkspaceNews(): ReactNode {
  const hasCode = useHeld(({ held }) => held.length > 0);
  const hasNews = useSaving(({ trouble, notice }) => Boolean(trouble || notice)) || hasCode;
  return (
    hasNews && (
      <OnDemand what="a notice">
        <WorkspaceNotices />
      </OnDemand>
    )
  );
}
