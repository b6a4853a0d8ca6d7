import { Plus, Redo2, Undo2, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { weightFieldOf } from '../../../../engine/weights.ts';
import type { ColumnsTransform, MergeTransform, Transform } from '../../../../tables/transform.ts';
import { IconButton } from '../../../kit/IconButton.tsx';
import type { MenuItem } from '../../../kit/Menu.tsx';
import { Menu } from '../../../kit/Menu.tsx';
import type { OpenGraph } from '../../../state/document/graph.ts';
import {
  addTransforms,
  cancelTransforms,
  pipelineOf,
  redoTransform,
  removeTransform,
  undoTransform,
  useTransforms,
} from '../../../state/document/transforms.ts';
import { describeTransform, mergedWeights } from './describe-transform.ts';
import { JoinDialog } from './JoinDialog.tsx';
import { ShowAsScript } from './ShowAsScript.tsx';
import './transforms.css';

interface Props {
  readonly graph: OpenGraph;
  readonly live?: ColumnsTransform;
  onFilter(): void;
}

export function TransformsPanel({ graph, live, onFilter }: Props): ReactElement {
  const { past, future, working, problem } = useTransforms();
  const [joining, setJoining] = useState(false);
  const pipeline = pipelineOf(graph);
  const isWeighted = weightFieldOf(graph.data) !== undefined;
  const merges = (isWeighted ? Object.keys(mergedWeights) : ['count']) as MergeTransform['weights'][];
  const ready: readonly Transform[] = [
    { kind: 'largest-component' },
    { kind: 'drop-isolated' },
    ...(graph.data.directed ? [{ kind: 'reverse' } as const] : []),
    ...merges.map((weights) => ({ kind: 'merge', weights }) as const),
  ];
  const offers: readonly MenuItem[] = [
    { title: 'Filter to a subgraph…', onChoose: onFilter },
    ...ready.map((transform) => ({ title: describeTransform(transform), onChoose: () => addTransforms(transform) })),
    { title: 'Join a table…', onChoose: () => setJoining(true) },
  ];
  return (
    <section className="steps" aria-label="Steps">
      <div className="steps-bar">
        <Menu className="add-step" items={offers} areItemsDisabled={working !== undefined}>
          <Plus size={14} aria-hidden />
          Add a step
        </Menu>
        <button
          type="button"
          disabled={!live || working !== undefined}
          onClick={() => live && void addTransforms(live)}
        >
          Keep result as column
        </button>
        <span />
        <IconButton icon={Undo2} label="Undo step" disabled={past.length === 0} onClick={undoTransform} />
        <IconButton icon={Redo2} label="Redo step" disabled={future.length === 0} onClick={redoTransform} />
        <ShowAsScript pipeline={pipeline} />
      </div>
      {pipeline.transforms.length > 0 && (
        <ol>
          {pipeline.transforms.map(describeTransform).map((text, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the same step may come twice.
            <li key={place}>
              <span title={text}>{text}</span>
              <IconButton
                icon={X}
                label={`Remove step ${place + 1}`}
                className="quiet"
                onClick={() => void removeTransform(place)}
              />
            </li>
          ))}
        </ol>
      )}
      {(working || problem) && (
        <div className={`steps-bar ${problem ? 'problem' : 'held-back'}`}>
          {problem ? <span role="alert">{problem}</span> : <progress aria-label="Applying the steps" />}
          <button type="button" onClick={cancelTransforms}>
            {problem ? 'Dismiss' : 'Cancel'}
          </button>
        </div>
      )}
      {joining && <JoinDialog graph={graph.data} onClose={() => setJoining(false)} />}
    </section>
  );
}
