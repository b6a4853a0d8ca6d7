import type { ReactElement } from 'react';
import { placedFailure } from '../debugger/problems.ts';
import { cancelLoading, showProblem, useGraph } from '../graph/graph-store.ts';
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
}: {
  readonly text: string;
  readonly action: string;
  onAction(): void;
}): ReactElement {
  return (
    <div className="notice">
      <span role="alert">{text}</span>
      <button type="button" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}

/** Work in progress and what went wrong, over the top of the canvas. */
export function Notices({ onRetry }: { onRetry(): void }): ReactElement {
  const { loading, problem } = useGraph();
  const scene = useScene();
  const run = useRun();
  const running = run.progress ? `${run.progress.stage}: superstep ${formatCount(run.progress.superstep)}` : 'Running';
  return (
    <div className="notices">
      {problem && (
        <div className="failure">
          <Stopped text={problem} action="Dismiss" onAction={() => showProblem(undefined)} />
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
