// What the two lists of steps share.
import { Redo2, Undo2, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Transform } from '../../../../tables/transform.ts';
import { IconButton } from '../../../kit/IconButton.tsx';
import { useGraph } from '../../../state/document/graph.ts';
import {
  cancelTransforms,
  redoTransform,
  removeTransform,
  undoTransform,
  useTransforms,
} from '../../../state/document/transforms.ts';
import { nameOf } from '../../../state/document/vertex-names.ts';
import { describeTransform } from './describe-transform.ts';
import './transforms.css';

export function StepTitle({ step, place }: { readonly step: Transform; readonly place: number }): ReactElement {
  const graph = useGraph((state) => state.graph?.data);
  const text = describeTransform(step, (id) => (graph ? nameOf(graph, id) : id));
  return (
    <>
      <span title={text}>{text}</span>
      <IconButton
        icon={X}
        label={`Remove step ${place + 1}`}
        className="quiet"
        onClick={() => void removeTransform(step)}
      />
    </>
  );
}

export function UndoRedo(): ReactElement {
  const { past, future } = useTransforms();
  return (
    <>
      <IconButton icon={Undo2} label="Undo step" disabled={past.length === 0} onClick={undoTransform} />
      <IconButton icon={Redo2} label="Redo step" disabled={future.length === 0} onClick={redoTransform} />
    </>
  );
}

export function StepProgress(): ReactNode {
  const { working, problem } = useTransforms();
  return (
    (working || problem) && (
      <div className={`steps-bar ${problem ? 'problem' : 'held-back'}`}>
        {problem ? <span role="alert">{problem}</span> : <progress aria-label="Applying the steps" />}
        <button type="button" onClick={cancelTransforms}>
          {problem ? 'Dismiss' : 'Cancel'}
        </button>
      </div>
    )
  );
}
