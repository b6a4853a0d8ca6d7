import { FILE_EXTENSION } from '../../../formats/workspace/marks.ts';
import { workspaceJob } from '../../../workers/browser/workspace.ts';
import { downloadBlob } from '../../kit/download.ts';
import { captureWorkspace } from './capture.ts';

export async function saveWorkspaceFile(): Promise<void> {
  const workspace = captureWorkspace();
  const name = workspace.settings.origin.title.replace(/(\.\w{1,8})+$/, '') || 'workspace';
  downloadBlob(name + FILE_EXTENSION, await workspaceJob('writeWorkspaceFile', workspace));
}
