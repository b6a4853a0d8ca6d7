import { Plus, Redo2, Undo2, X } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { weightFieldOf } from '../../../../engine/weights.ts';
import type { ColumnsTransform, MergeTransform, Transform } from '../../../../tables/transform.ts';
import { IconButton } from '../../../kit/IconButton.tsx';
import type { OpenGraph } from '../../../state/document/graph.ts';
import {
  addSteps,
  cancelSteps,
  pipelineOf,
  redoStep,
  removeStep,
  undoStep,
  useSteps,
} from '../../../state/document/transforms.ts';
import { describeStep, mergedWeights } from './describe-transform.ts';
import { JoinDialog } from './JoinDialog.tsx';
import { ShowAsScript } from './ShowAsScript.tsx';
import './transforms.css';

interface Props {
  readonly graph: OpenGraph;
  readonly live?: ColumnsTransform;
  onFilter(): void;
}

export function StepsPanel({ graph, live, onFilter }: Props): ReactElement {
  const { past, future, working, problem } = useSteps();
  const [joining, setJoining] = useState(false);
  const menu = useId();
  const pipeline = pipelineOf(graph);
  const isWeighted = weightFieldOf(graph.data) !== undefined;
  const merges = (isWeighted ? Object.keys(mergedWeights) : ['count']) as MergeTransform['weights'][];
  const ready: readonly Transform[] = [
    { kind: 'largest-component' },
    { kind: 'drop-isolated' },
    ...(graph.data.directed ? [{ kind: 'reverse' } as const] : []),
    ...merges.map((weights) => ({ kind: 'merge', weights }) as const),
  ];
  const offers: readonly (readonly [string, () => unknown])[] = [
    ['Filter to a subgraph…', onFilter],
    ...ready.map((step) => [describeStep(step), () => addSteps(step)] as const),
    ['Join a table…', () => setJoining(true)],
  ];
  return (
    <section className="steps" aria-label="Steps">
      <div className="steps-bar">
        <button type="button" className="add-step" popoverTarget={menu}>
          <Plus size={14} aria-hidden />
          Add a step
        </button>
        <div id={menu} popover="auto">
          {offers.map(([title, act]) => (
            <button
              key={title}
              type="button"
              disabled={working !== undefined}
              onClick={({ currentTarget }) => {
                currentTarget.parentElement?.hidePopover();
                act();
              }}
            >
              {title}
            </button>
          ))}
        </div>
        <button type="button" disabled={!live || working !== undefined} onClick={() => live && void addSteps(live)}>
          Keep result as column
        </button>
        <span />
        <IconButton icon={Undo2} label="Undo step" disabled={past.length === 0} onClick={undoStep} />
        <IconButton icon={Redo2} label="Redo step" disabled={future.length === 0} onClick={redoStep} />
        <ShowAsScript pipeline={pipeline} />
      </div>
      {pipeline.steps.length > 0 && (
        <ol>
          {pipeline.steps.map(describeStep).map((text, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the same step may come twice.
            <li key={place}>
              <span title={text}>{text}</span>
              <IconButton
                icon={X}
                label={`Remove step ${place + 1}`}
                className="quiet"
                onClick={() => void removeStep(place)}
              />
            </li>
          ))}
        </ol>
      )}
      {(working || problem) && (
        <div className={`steps-bar ${problem ? 'problem' : 'held-back'}`}>
          {problem ? <span role="alert">{problem}</span> : <progress aria-label="Applying the steps" />}
          <button type="button" onClick={cancelSteps}>
            {problem ? 'Dismiss' : 'Cancel'}
          </button>
        </div>
      )}
      {joining && <JoinDialog graph={graph.data} onClose={() => setJoining(false)} />}
    </section>
  );
}
