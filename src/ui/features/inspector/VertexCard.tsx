import { type ReactElement, useMemo } from 'react';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { withoutColumns } from '../../../tables/columns.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { counted } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { useWork } from '../../kit/use-work.ts';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { setPath } from '../../state/document/exploring.ts';
import { addTransforms, resultTransformOf } from '../../state/document/transforms.ts';
import { useNameOf } from '../../state/document/vertex-names.ts';
import { CellList } from './CellList.tsx';

const directionNames = { out: 'out', in: 'in', either: 'both ways' };

interface Props {
  readonly graph: GraphData;
  readonly id: VertexId;
}

function Neighbours({ graph, id }: Props): ReactElement {
  const work = useMemo(
    () => async (signal: AbortSignal) => ({
      graph,
      found: await tableJob(signal, 'neighboursOf', withoutColumns(graph), positionOf(graph.ids, id)),
    }),
    [graph, id],
  );
  const { value, problem } = useWork(work);
  const found = value?.graph.ids === graph.ids ? value.found : undefined;
  const [rows, more] = usePaged(found ?? [], 8);
  if (!found) return <p className="hint">{problem ?? 'Finding its neighbours…'}</p>;
  return (
    <>
      <h3>{counted(found.length, 'neighbour')}</h3>
      <table aria-label="Neighbours">
        <tbody>
          {rows.map(([key, { vertex, direction }]) => (
            <tr key={key}>
              <th scope="row">
                <VertexLink graph={graph} id={graph.ids[vertex]} />
              </th>
              {graph.directed && <td className="hint">{directionNames[direction]}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}

/** A vertex as the graph has it, rather than as a run does. */
export function VertexCard({ graph, id }: Props): ReactElement {
  const name = useNameOf(graph)(id);
  const measures = graph.vertexFields.filter((field) => resultTransformOf(field.name));
  const row = positionOf(graph.ids, id);
  return (
    <>
      <h3 className="vertex-title">
        {name === String(id) ? `Vertex ${name}` : name}{' '}
        {name !== String(id) && <span className="hint">id {String(id)}</span>}
      </h3>
      <div className="tool-row">
        <button
          type="button"
          onClick={() => void addTransforms({ kind: 'neighbourhood', id: String(id), hops: 1, direction: 'either' })}
        >
          Keep its neighbourhood
        </button>
        <button type="button" onClick={() => setPath({ from: String(id) })}>
          Path from here
        </button>
        <button type="button" onClick={() => setPath({ to: String(id) })}>
          Path to here
        </button>
      </div>
      <CellList fields={measures} row={row} />
      <Neighbours graph={graph} id={id} />
      <CellList fields={graph.vertexFields.filter((field) => !measures.includes(field))} row={row} />
    </>
  );
}
