import { create } from 'zustand';

export interface Notice {
  readonly text: string;
  readonly action?: { readonly title: string; run(): void };
}

interface SavingState {
  readonly status?: 'Saving' | 'Saved' | 'Partly saved' | 'Not saved';
  readonly isStoringGraph?: boolean;
  /** Why the work is not stored, or not all of it. */
  readonly trouble?: string;
  readonly notice?: Notice;
  /** Whether the browser has promised not to evict what is stored. */
  readonly isPersistent?: boolean;
  readonly dialog?: 'workspaces' | 'share' | 'code';
}

export const useSaving = create<SavingState>(() => ({}));

export function showDialog(dialog: SavingState['dialog']): void {
  useSaving.setState({ dialog });
}

export function showNotice(notice: Notice | undefined): void {
  useSaving.setState({ notice });
}

export function closeDialog(): void {
  showDialog(undefined);
}
