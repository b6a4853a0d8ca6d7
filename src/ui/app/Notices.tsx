import { type ReactElement, type ReactNode, useState } from 'react';
import { isOutOfMemory, withMemoryAdvice } from '../../workers/browser/size-limit.ts';
import { WorkspaceNews } from '../features/workspace/WorkspaceMenu.tsx';
import { placedFailure } from '../state/debugging/problems.ts';
import { cancelLoading, openSkippingBadLines, review, showProblem, useGraph } from '../state/document/graph.ts';
import { useProgram } from '../state/document/program.ts';
import { describeProgress, timeLeft } from '../state/run/progress.ts';
import { cancelRun } from '../state/run/run.ts';
import { cancelLayout, useScene } from '../state/run/scene.ts';
import { useRun } from '../state/run/visible-run.ts';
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

/** The estimate is for the bytes. Numbering the vertices comes after them, and reports nothing. */
function Reading({ title, fraction = 0 }: { readonly title: string; readonly fraction?: number }): ReactElement {
  const [started] = useState(() => performance.now());
  if (fraction >= 1) return <Working text={`Reading ${title}: numbering the vertices`} onCancel={cancelLoading} />;
  const left = fraction < 0.03 ? '' : `, ${timeLeft(((performance.now() - started) * (1 - fraction)) / fraction)}`;
  return <Working text={`Reading ${title}${left}`} fraction={fraction || undefined} onCancel={cancelLoading} />;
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
      <span role="alert">{withMemoryAdvice(text)}</span>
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
  const program = useProgram();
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
      <WorkspaceNews />
      {loading && <Reading key={loading.title} {...loading} />}
      {scene.progress !== undefined && <Working text="Laying out" fraction={scene.progress} onCancel={cancelLayout} />}
      {scene.stopped && <Stopped text={scene.stopped} action="Lay out again" onAction={onRetry} />}
      {run.status === 'running' && <Working {...describeProgress(run.progress, program)} onCancel={cancelRun} />}
      {run.status === 'cancelled' && <Stopped text="The run was cancelled." action="Run again" onAction={onRetry} />}
      {run.problem && (!placedFailure(run.recording) || isOutOfMemory(run.problem)) && (
        <div className="failure">
          <Stopped text={run.problem} action="Run again" onAction={onRetry} />
        </div>
      )}
    </div>
  );
}
