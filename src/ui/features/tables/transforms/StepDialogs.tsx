// The steps that need an answer first.
import { type ReactElement, type ReactNode, useCallback, useState } from 'react';
import type { GraphData } from '../../../../engine/graph-data.ts';
import { membersOf } from '../../../../tables/projection.ts';
import type { ProjectionTransform, Transform } from '../../../../tables/transform.ts';
import { tableJob } from '../../../../workers/browser/tables.ts';
import { CountField } from '../../../kit/CountField.tsx';
import { FormDialog } from '../../../kit/FormDialog.tsx';
import { Select } from '../../../kit/Select.tsx';
import { useWork } from '../../../kit/use-work.ts';
import { VertexPicker } from '../../../render/widgets/VertexPicker.tsx';
import { type ColumnLooks, setColumnLooks } from '../../../state/document/appearance.ts';
import { addTransforms, cancelTransforms } from '../../../state/document/transforms.ts';
import { nameOf } from '../../../state/document/vertex-names.ts';
import { besideOthers } from '../../../state/tables/column-names.ts';
import { groupingColumns } from '../../../state/tables/grouping-columns.ts';
import { useSelection } from '../../../state/view/selection.ts';
import { describeSide } from './describe-transform.ts';
import { maxHops } from './NeighbourhoodControls.tsx';

export interface StepDialogProps {
  readonly graph: GraphData;
  onClose(): void;
}

interface Props {
  readonly title: string;
  /** Absent while an answer is missing. */
  readonly make?: () => readonly Transform[];
  /** How the new graph is best shown. */
  readonly looks?: ColumnLooks;
  onClose(): void;
  readonly children: ReactNode;
}

function StepDialog({ title, make, looks, onClose, children }: Props): ReactElement {
  const add = async (): Promise<undefined> => {
    if ((await addTransforms(...(make?.() ?? []))) && looks) setColumnLooks(looks);
  };
  return (
    <FormDialog
      title={title}
      action="Add the step"
      disabled={!make}
      onSubmit={add}
      onCancel={cancelTransforms}
      onClose={onClose}
    >
      {children}
    </FormDialog>
  );
}

export function NeighbourhoodDialog({ graph, onClose }: StepDialogProps): ReactElement {
  const [id, setId] = useState(() => useSelection.getState().selected?.toString());
  const [hops = 1, setHops] = useState<number>();
  const make = id === undefined ? undefined : () => [{ kind: 'neighbourhood', id, hops, direction: 'either' } as const];
  return (
    <StepDialog title="Keep what is near a vertex" make={make} onClose={onClose}>
      <VertexPicker
        className="field"
        label="Vertex"
        graph={graph}
        id={id}
        onChoose={(vertex) => setId(String(graph.ids[vertex]))}
      />
      <CountField label="Hops" value={hops} max={maxHops} onChange={setHops} />
      <p className="hint">Keeps the vertices within so many hops, and the edges between them.</p>
    </StepDialog>
  );
}

/** A script cannot tell the ends of an undirected edge apart, so there a column marks the side first. */
function projectionSteps(graph: GraphData, onto: ProjectionTransform['onto']): Transform[] {
  if (graph.directed || typeof onto !== 'string') return [{ kind: 'projection', onto }];
  const fields = besideOthers([{ name: 'side', values: Float64Array.from(membersOf(graph, onto)) }], graph);
  return [
    { kind: 'columns', from: 'table', title: `the ${onto}`, ids: graph.ids, fields },
    { kind: 'projection', onto: { field: fields[0].name, value: 1 } },
  ];
}

export function ProjectionDialog({ graph, onClose }: StepDialogProps): ReactElement {
  const work = useCallback((signal: AbortSignal) => tableJob(signal, 'sidesOf', { ...graph, edgeFields: [] }), [graph]);
  const { value: sides = [], busy, problem } = useWork(work);
  const [place, setPlace] = useState('0');
  const side = sides.at(Number(place));
  return (
    <StepDialog
      title="Project a two-mode graph"
      looks={{ edgeWidth: 'weight' }}
      make={side && (() => projectionSteps(graph, side.onto))}
      onClose={onClose}
    >
      <p className="hint">
        Keeps one kind of vertex, and joins two of them if they share a neighbour of another kind. The weight is how
        many they share.
      </p>
      {busy && <progress aria-label="Looking for kinds of vertex" />}
      {side && (
        <Select
          className="field wide"
          label="Keep"
          value={place}
          options={sides.map(({ onto, example }, at) => [
            String(at),
            `${describeSide(onto)}, such as ${nameOf(graph, graph.ids[example])}`,
          ])}
          onChange={setPlace}
        />
      )}
      {!busy && !side && (
        <p role="alert" className="problem">
          {problem ??
            'This graph is not two-mode: some vertices are both sources and targets, and no column parts them. If the same id means two things in the file, choose “Two kinds of vertex” under Review the import.'}
        </p>
      )}
    </StepDialog>
  );
}

export function GroupsDialog({ graph, onClose }: StepDialogProps): ReactElement {
  const names = groupingColumns(graph);
  const [field, setField] = useState(names.at(0));
  return (
    <StepDialog
      title="Make the graph of groups"
      looks={{ colour: 'group', asGroups: true, size: 'members', edgeWidth: 'weight' }}
      make={field === undefined ? undefined : () => [{ kind: 'groups', field }]}
      onClose={onClose}
    >
      <p className="hint">
        Each group becomes one vertex, and the edges between two groups one edge, with the sum of their weights. Edges
        inside a group are left out.
      </p>
      {field === undefined ? (
        <p role="alert" className="problem">
          No column names groups yet. Measure the communities, or join a table.
        </p>
      ) : (
        <Select
          className="field"
          label="Group by"
          value={field}
          options={names.map((name) => [name, name])}
          onChange={setField}
        />
      )}
    </StepDialog>
  );
}
