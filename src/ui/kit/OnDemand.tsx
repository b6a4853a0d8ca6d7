import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from './text.ts';

interface Props {
  /** Without a name, it says nothing of loading or of failure. */
  readonly what?: string;
  readonly children: ReactNode;
}

/** Around a lazy component. If its code cannot be fetched, or it throws, the rest of the workbench stays up. */
export class OnDemand extends Component<Props, { readonly problem?: string }> {
  override state: { readonly problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    const { what, children } = this.props;
    const { problem } = this.state;
    if (problem === undefined)
      return <Suspense fallback={what && <p className="hint">Loading {what}…</p>}>{children}</Suspense>;
    if (!what) return null;
    return (
      <p role="alert" className="problem">
        Could not show {what}: {problem}
      </p>
    );
  }
}
