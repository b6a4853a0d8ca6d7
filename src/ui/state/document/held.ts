// The parts of a workspace that have come in but are not in use yet.
import { create } from 'zustand';
import type { Workspace } from '../../../formats/workspace/contents.ts';
import type { HeldCode } from '../../../formats/workspace/settings.ts';

interface HeldState {
  /** Code from a file or a link. No other store holds it until the user approves, so nothing can run it. */
  readonly held: readonly HeldCode[];
  /** A workspace that came back without its graph, and waits for the file. */
  readonly awaiting?: Workspace;
}

export const useHeld = create<HeldState>(() => ({ held: [] }));

export function awaitGraphOf(awaiting: Workspace | undefined): void {
  useHeld.setState({ awaiting });
}

export function forgetHeld(): void {
  useHeld.setState({ held: [], awaiting: undefined });
}

export function discardCode(): void {
  useHeld.setState(({ held }) => ({ held: held.slice(1) }));
}
