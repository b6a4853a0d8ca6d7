import { ListFilter } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Field, GraphData } from '../../../../engine/graph-data.ts';
import { holdsNumbers } from '../../../../tables/columns.ts';
import { timeFormatOf } from '../../../../tables/numbers.ts';
import { tally } from '../../../../tables/tally.ts';
import { keepsRows, type Transform } from '../../../../tables/transform.ts';
import { Menu, type MenuItem } from '../../../kit/Menu.tsx';
import { Panel } from '../../../kit/Panel.tsx';
import { whenResized } from '../../../kit/when-resized.ts';
import type { OpenGraph } from '../../../state/document/graph.ts';
import { addTransforms, namesGroups, pipelineOf } from '../../../state/document/transforms.ts';
import { AddStep } from './AddStep.tsx';
import type { ControlProps } from './control-props.ts';
import { NeighbourhoodControls } from './NeighbourhoodControls.tsx';
import { RangeControls } from './RangeControls.tsx';
import { ShowAsScript } from './ShowAsScript.tsx';
import { StepProgress, StepTitle, UndoRedo } from './StepParts.tsx';
import { ValuesControls } from './ValuesControls.tsx';

/** A filter that keeps everything so far. */
function filterOn(of: 'vertex' | 'edge', field: Field): Transform {
  const [column, time] = [{ of, field: field.name }, timeFormatOf(field)];
  const isRange = time || (holdsNumbers(field) && !(of === 'vertex' && namesGroups(field.name)));
  return isRange ? { kind: 'range', column, time } : { kind: 'values', column, values: [] };
}

function filtersOf({ vertexFields, edgeFields }: GraphData): MenuItem[] {
  const item = (of: 'vertex' | 'edge', rows: string, field: Field): MenuItem => ({
    title: `${rows} by ${field.name}`,
    onChoose: () => addTransforms(filterOn(of, field)),
  });
  return [
    ...edgeFields.map((field) => item('edge', 'Edges', field)),
    ...vertexFields.map((field) => item('vertex', 'Vertices', field)),
  ];
}

function Controls({ step, ...rest }: ControlProps<Transform>): ReactNode {
  if (step.kind === 'range') return <RangeControls step={step} {...rest} />;
  if (step.kind === 'values') return <ValuesControls step={step} {...rest} />;
  return step.kind === 'neighbourhood' && <NeighbourhoodControls step={step} {...rest} />;
}

/** A step that was just added may grow its controls below the fold, and push the buttons there too. */
function followGrowth(list: HTMLOListElement): () => void {
  const panel = list.closest('.filters-panel');
  return whenResized(list, () => {
    if (panel?.querySelector('.steps-bar:focus-within')) panel.scrollIntoView({ block: 'nearest' });
  });
}

/** The steps with their sliders and lists. The measures among them have a panel of their own. */
export function FiltersPanel({ graph }: { readonly graph: OpenGraph }): ReactElement {
  const pipeline = pipelineOf(graph);
  const filters = filtersOf(graph.data);
  const last = pipeline.transforms.findLast((step) => !keepsRows(step));
  const thinsEdges = last !== undefined && 'column' in last && last.column.of === 'edge';
  const { ids, src, dst } = graph.data;
  const leavesIsolated = useMemo(
    () => thinsEdges && src.length > 0 && tally(ids.length, src, dst).includes(0),
    [thinsEdges, ids, src, dst],
  );
  const steps = [...pipeline.transforms.entries()].filter(
    ([, step]) => step.kind !== 'columns' || step.from !== 'result',
  );
  return (
    <Panel title="Filters and steps" className="filters-panel" aside={<UndoRedo />}>
      {steps.length > 0 && (
        <ol ref={followGrowth}>
          {steps.map(([place, step]) => (
            <li key={`${place} ${step.kind} ${'column' in step && step.column.field}`}>
              <div className="step-title">
                <StepTitle step={step} place={place} />
              </div>
              <Controls step={step} place={place} pipeline={pipeline} />
            </li>
          ))}
        </ol>
      )}
      {leavesIsolated && (
        <button type="button" className="link" onClick={() => void addTransforms({ kind: 'drop-isolated' })}>
          Drop the vertices left without edges
        </button>
      )}
      <div className="steps-bar">
        {filters.length > 0 && (
          <Menu items={filters}>
            <ListFilter size={14} aria-hidden />
            Filter by
          </Menu>
        )}
        <AddStep graph={graph.data} />
        {pipeline.transforms.length > 0 && <ShowAsScript pipeline={pipeline} />}
      </div>
      <StepProgress />
    </Panel>
  );
}
