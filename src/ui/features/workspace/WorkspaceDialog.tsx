import type { ReactElement } from 'react';
import { CodeDialog } from './CodeDialog.tsx';
import { ShareDialog } from './ShareDialog.tsx';
import { WorkspacesDialog } from './WorkspacesDialog.tsx';
import './dialogs.css';

const dialogs = { workspaces: WorkspacesDialog, share: ShareDialog, code: CodeDialog };

export default function WorkspaceDialog({ name }: { readonly name: keyof typeof dialogs }): ReactElement {
  const Chosen = dialogs[name];
  return <Chosen />;
}
