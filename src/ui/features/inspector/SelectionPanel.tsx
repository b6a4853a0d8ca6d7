import type { ReactElement, ReactNode } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { Panel } from '../../kit/Panel.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { setLassoed, useFocus } from '../../state/view/focus.ts';
import { clearSelection, type EdgeEnds, useSelection } from '../../state/view/selection.ts';
import { CellList } from './CellList.tsx';
import LassoDetail from './LassoDetail.tsx';
import { VertexCard } from './VertexCard.tsx';
import './inspector.css';

function EdgeCard({ graph, ends }: { readonly graph: GraphData; readonly ends: EdgeEnds }): ReactElement {
  const [from, to] = [ends.srcId, ends.dstId].map((id) => positionOf(graph.ids, id));
  const row = graph.src.findIndex(
    (source, edge) =>
      (source === from && graph.dst[edge] === to) || (!graph.directed && source === to && graph.dst[edge] === from),
  );
  return (
    <>
      <h3 className="vertex-title">
        <VertexLink graph={graph} id={ends.srcId} /> {graph.directed ? '→' : '–'}{' '}
        <VertexLink graph={graph} id={ends.dstId} />
      </h3>
      <CellList fields={graph.edgeFields} row={row} />
    </>
  );
}

/** Explore's Inspector. It takes room only while something is selected. */
export function SelectionPanel({ graph }: { readonly graph: GraphData }): ReactNode {
  const { selected, edge } = useSelection();
  const lassoed = useFocus((state) => state.lassoed);
  const isOne = selected !== undefined || edge !== undefined;
  if (!isOne && !lassoed) return null;
  const close = (
    <button type="button" className="link" onClick={isOne ? clearSelection : () => setLassoed(undefined)}>
      Deselect
    </button>
  );
  return (
    <Panel title="Inspector" aside={close}>
      {selected !== undefined && <VertexCard key={String(selected)} graph={graph} id={selected} />}
      {edge && <EdgeCard graph={graph} ends={edge} />}
      {!isOne && lassoed && <LassoDetail graph={graph} vertices={lassoed} />}
    </Panel>
  );
}
