import { create } from 'zustand';
import type { Workspace } from '../../../formats/workspace/contents.ts';
import type { HeldCode } from '../../../formats/workspace/settings.ts';

export interface Notice {
  readonly text: string;
  readonly action?: { readonly title: string; run(): void };
}

interface WorkspaceState {
  /** Code from a file or a link. No other store holds it until the user approves, so nothing can run it. */
  readonly held: readonly HeldCode[];
  /** A workspace that came back without its graph, and waits for the file. */
  readonly awaiting?: Workspace;
  readonly status?: 'Saving' | 'Saved' | 'Partly saved' | 'Not saved';
  readonly isStoringGraph?: boolean;
  /** Why the work is not stored, or not all of it. */
  readonly trouble?: string;
  readonly notice?: Notice;
  readonly dialog?: 'workspaces' | 'share' | 'code';
}

export const useWorkspace = create<WorkspaceState>(() => ({ held: [] }));

export function showDialog(dialog: WorkspaceState['dialog']): void {
  useWorkspace.setState({ dialog });
}

export function showNotice(notice: Notice | undefined): void {
  useWorkspace.setState({ notice });
}
