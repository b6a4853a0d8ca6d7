import type { ReactElement } from 'react';
import type { OpenGraph } from '../../../state/document/graph.ts';
import { pipelineOf } from '../../../state/document/transforms.ts';
import { AddStep } from './AddStep.tsx';
import { ShowAsScript } from './ShowAsScript.tsx';
import { StepProgress, StepTitle, UndoRedo } from './StepParts.tsx';

/** Every step in a row, under the table. */
export function TransformsBar({ graph }: { readonly graph: OpenGraph }): ReactElement {
  const pipeline = pipelineOf(graph);
  return (
    <section className="steps" aria-label="Steps">
      <div className="steps-bar">
        <AddStep graph={graph.data} />
        <span />
        <UndoRedo />
        <ShowAsScript pipeline={pipeline} />
      </div>
      {pipeline.transforms.length > 0 && (
        <ol>
          {pipeline.transforms.map((step, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the same step may come twice.
            <li key={place}>
              <StepTitle step={step} place={place} />
            </li>
          ))}
        </ol>
      )}
      <StepProgress />
    </section>
  );
}
