// A file that the user opens may be a graph, a workspace or a recorded run.
import { isWorkspaceFile } from '../../../formats/workspace/marks.ts';
import type { FileSource } from '../../../workers/browser/load.ts';
import { openOrReport } from '../../state/document/graph.ts';
import { isRunFile } from '../../state/run/run-file.ts';

async function openFile(file: File): Promise<void> {
  if (await isWorkspaceFile(file, file.name))
    return (await import('../../state/workspace/open-workspace.ts')).openWorkspaceFile(file);
  if (await isRunFile(file)) return (await import('../../state/run/open-run-file.ts')).openRunFile(file);
  return openOrReport({ kind: 'file', edges: { name: file.name, blob: file } }, { title: file.name });
}

export function openSource(edges: FileSource): Promise<void> {
  if ('blob' in edges && edges.blob instanceof File) return openFile(edges.blob);
  return openOrReport({ kind: 'file', edges }, { title: edges.name });
}
