import { type ReactElement, useState } from 'react';
import type { EdgeRecord } from '../../../../engine/trace/types.ts';
import { Choice } from '../../../kit/Choice.tsx';
import { Measured } from '../../../kit/Measured.tsx';
import { counted, formatCount } from '../../../kit/text.ts';
import { PartitionBadge } from '../../../render/widgets/PartitionBadge.tsx';
import { countedVertices, nameOf } from '../../../state/document/vertex-names.ts';
import { useMoment } from '../../../state/run/moment.ts';
import { setViewOptions, useView } from '../../../state/view/views.ts';
import { AdjacencyMatrix } from './AdjacencyMatrix.tsx';
import './matrix.css';

export default function MatrixView(): ReactElement {
  const moment = useMoment();
  const order = useView((state) => state.matrixOrder);
  const [chosen, setChosen] = useState<number>();
  const [pointed, setPointed] = useState<EdgeRecord>();
  if (!moment) return <p className="view-empty">The edges have not been placed yet.</p>;
  const { graph, recording } = moment;
  const { whole, graph: data } = recording.scene;
  const partitions = [...graph.edgePartitions.keys()];
  const isolated = partitions.find((partition) => partition === chosen);
  const drawnEdges = partitions.map(() => 0);
  for (const { partition } of graph.edges) drawnEdges[partition]++;
  return (
    <div className="view">
      <div className="view-bar">
        <p>
          Each square is an edge, in its partition's colour.
          {!whole &&
            ` Showing the ${counted(graph.edges.length, 'edge')} among ${formatCount(graph.vertices.length)} of ${countedVertices(graph.numVertices)}.`}
        </p>
        <Choice
          label="Order of vertices"
          value={order}
          options={[
            ['partition', 'By partition'],
            ['id', 'By id'],
          ]}
          onChange={(matrixOrder) => setViewOptions({ matrixOrder })}
        />
      </div>
      <div className="matrix-body">
        <Measured>
          {(room) => <AdjacencyMatrix graph={graph} data={data} room={room} isolated={isolated} onPoint={setPointed} />}
        </Measured>
        <fieldset aria-label="Bring out one partition">
          {partitions.map((partition) => (
            <button
              key={partition}
              type="button"
              aria-pressed={partition === isolated}
              onClick={() => setChosen(partition === isolated ? undefined : partition)}
            >
              <PartitionBadge partition={partition} /> {counted(drawnEdges[partition], 'edge')}
            </button>
          ))}
        </fieldset>
      </div>
      <p className="view-keys">
        {pointed
          ? `${nameOf(data, pointed.srcId)} → ${nameOf(data, pointed.dstId)} is in P${pointed.partition}.`
          : 'A vertex has a replica in every partition that appears in its row or its column.'}
      </p>
    </div>
  );
}
