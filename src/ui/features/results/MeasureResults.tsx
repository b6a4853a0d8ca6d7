import { type ReactElement, useMemo } from 'react';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { Field } from '../../../engine/graph-data.ts';
import { Panel } from '../../kit/Panel.tsx';
import { builtIns } from '../../state/document/built-ins.ts';
import type { OpenGraph } from '../../state/document/graph.ts';
import { pipelineOf, resultTransformOf } from '../../state/document/transforms.ts';
import { measuresFor } from '../../state/tables/measures.ts';
import { askFor, isCurrent } from '../../state/tables/measuring.ts';
import { useIsWaiting } from '../../state/tables/waiting-measures.ts';
import { Outcome } from './Outcome.tsx';

/** A kept column, in place of the run. */
export function MeasureResults({
  field,
  graph: open,
}: {
  readonly field: Field;
  readonly graph: OpenGraph;
}): ReactElement {
  const [graph, step] = [open.data, resultTransformOf(field.name)];
  const { title, measure } = step ?? {};
  const isWaiting = useIsWaiting(step);
  const isOlder = step && !isWaiting && !isCurrent(step, pipelineOf(open).transforms);
  const again = measuresFor(graph).find(({ column }) => column === measure?.name);
  const builtIn = builtIns.find((each) => each.title === title);
  const { result, output } = useMemo(() => {
    const result = {
      columns: [{ name: 'id', values: graph.ids }, field],
      rowCount: graph.ids.length,
      figures: measure?.figures,
    };
    const output: Output = measure?.hasGroups
      ? { label: builtIn?.output.label ?? field.name, kind: 'category' }
      : { label: field.name, kind: 'quantity' };
    return { result, output };
  }, [graph.ids, field, measure, builtIn]);
  const conventions = measure?.hasGroups
    ? 'Groups are numbered by size, and listed by their best-connected member.'
    : builtIn?.conventions;
  return (
    <Panel title="Results" className="results" aside={<span className="hint">{title}</span>}>
      {isOlder && (
        <p className="older">
          These values are from before the graph changed.{' '}
          {again && (
            <button type="button" className="link" onClick={() => askFor(again)}>
              Measure the graph as it is now
            </button>
          )}
        </p>
      )}
      <Outcome result={result} graph={graph} output={output} conventions={conventions} />
    </Panel>
  );
}
