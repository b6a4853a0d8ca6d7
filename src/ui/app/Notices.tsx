import type { ReactElement, ReactNode } from 'react';
import { placedFailure } from '../debugger/problems.ts';
import { cancelLoading, openSkippingBadLines, review, showProblem, useGraph } from '../graph/graph-store.ts';
import { cancelRun, useRun } from '../run/run-store.ts';
import { cancelLayout, useScene } from '../scene/scene-store.ts';
import { formatCount } from '../shared/text.ts';
import './notices.css';

function Working({
  text,
  fraction,
  onCancel,
}: {
  readonly text: string;
  readonly fraction?: number;
  onCancel(): void;
}): ReactElement {
  return (
    <div className="notice working">
      <span>{text}</span>
      <progress aria-label={text} value={fraction} />
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

function Stopped({
  text,
  action,
  onAction,
  children,
}: {
  readonly text: string;
  readonly action: string;
  onAction(): void;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <div className="notice">
      <span role="alert">{text}</span>
      {children}
      <button type="button" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}

/** Work in progress and what went wrong, over the top of the canvas. */
export function Notices({ onRetry }: { onRetry(): void }): ReactElement {
  const { loading, problem, refused } = useGraph();
  const scene = useScene();
  const run = useRun();
  const running = run.progress ? `${run.progress.stage}: superstep ${formatCount(run.progress.superstep)}` : 'Running';
  return (
    <div className="notices">
      {problem && (
        <div className="failure">
          <Stopped text={problem} action="Dismiss" onAction={() => showProblem(undefined)}>
            {refused?.canSkip && (
              <button type="button" onClick={() => void openSkippingBadLines(refused)}>
                Skip bad lines
              </button>
            )}
            {refused && (
              <button type="button" onClick={() => review(refused)}>
                Preview
              </button>
            )}
          </Stopped>
        </div>
      )}
      {loading && <Working text={`Reading ${loading.title}`} fraction={loading.fraction} onCancel={cancelLoading} />}
      {scene.progress !== undefined && <Working text="Laying out" fraction={scene.progress} onCancel={cancelLayout} />}
      {scene.stopped && <Stopped text={scene.stopped} action="Lay out again" onAction={onRetry} />}
      {run.status === 'running' && <Working text={running} onCancel={cancelRun} />}
      {run.status === 'cancelled' && <Stopped text="The run was cancelled." action="Run again" onAction={onRetry} />}
      {run.problem && !placedFailure(run.recording) && (
        <div className="failure">
          <Stopped text={run.problem} action="Run again" onAction={onRetry} />
        </div>
      )}
    </div>
  );
}
