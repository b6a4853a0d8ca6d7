import type { ReactElement } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import { formatCount } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { EdgeLink } from '../../render/widgets/EdgeLink.tsx';
import type { Moment } from '../../state/run/moment.ts';
import { termOf } from '../../state/run/terms.ts';
import { ranSendMsg, runsOnEdges } from '../../state/run/trace-queries.ts';

export function VertexEdges({ moment, id }: { readonly moment: Moment; readonly id: VertexId }): ReactElement {
  const { graph, step, recording } = moment;
  const edges = graph.edges.filter(({ srcId, dstId }) => srcId === id || dstId === id);
  const [rows, more] = usePaged(edges, 8);
  return (
    <section aria-label="Edges of the vertex" className="message-list">
      <h3>
        {recording.scene.whole ? 'Edges' : 'Drawn edges'} <span className="hint">{formatCount(edges.length)}</span>
      </h3>
      <ul>
        {rows.map(([key, edge]) => (
          <li key={key}>
            <EdgeLink graph={recording.scene.graph} edge={edge} />{' '}
            {step?.detail && runsOnEdges(step) && (
              <span className="hint">
                {ranSendMsg(recording, step, edge) ? `${termOf(step, 'send').runs} ran` : 'skipped'}
              </span>
            )}
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
