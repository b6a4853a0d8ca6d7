import type { ReactElement } from 'react';
import type { VertexId } from '../../engine/graph-data.ts';
import { nameOf } from '../graph/vertex-names.ts';
import { PartitionBadge } from '../partitioning/PartitionBadge.tsx';
import type { Moment } from '../playback/moment.ts';
import { Value } from '../shared/Value.tsx';
import { MessageList } from './MessageList.tsx';

/** One vertex through the whole of the current step. */
export function VertexDetail({
  moment: { graph, step, recording },
  id,
}: {
  readonly moment: Moment;
  readonly id: VertexId;
}): ReactElement {
  const { scene, watched } = recording;
  const place = graph.vertices.findIndex((vertex) => vertex.id === id);
  const record = graph.vertices[place];
  const vertex = step?.detail?.vertices[place];
  const messages = step?.detail?.messages ?? [];
  const name = nameOf(scene.graph, id);
  const recorded = scene.whole || watched === id;
  return (
    <>
      <h3 className="vertex-title">
        {name === String(id) ? `Vertex ${name}` : name}{' '}
        {name !== String(id) && <span className="hint">id {String(id)} </span>}
        {vertex && step?.kind === 'superstep' && <span className="state">{vertex.active ? 'active' : 'halted'}</span>}
      </h3>
      {recorded && !record && <p className="hint">The graph of this step does not have this vertex.</p>}
      <dl className="facts">
        {vertex && (
          <>
            <dt>Before</dt>
            <dd>
              <Value of={vertex.before} />
            </dd>
            {vertex.applied && (
              <>
                <dt>Given</dt>
                <dd>
                  <Value of={vertex.applied.value} />{' '}
                  {step?.superstep === 0 && <span className="hint">initial message</span>}
                </dd>
              </>
            )}
            <dt>After</dt>
            <dd className={vertex.changed ? 'changed' : ''}>
              <Value of={vertex.after} />
            </dd>
          </>
        )}
        {record && (
          <>
            <dt>Owner</dt>
            <dd>
              <PartitionBadge partition={record.owner} />
            </dd>
            <dt>Replicas</dt>
            <dd>
              {record.replicas.map((partition) => (
                <PartitionBadge key={partition} partition={partition} />
              ))}
              {record.replicas.length === 0 && 'none'}
            </dd>
          </>
        )}
      </dl>
      {!recorded && <p className="hint">Its messages appear once the run has recorded them.</p>}
      {recorded && vertex && step?.phases.includes('send') && (
        <>
          <MessageList title="Inbox" graph={scene.graph} messages={messages.filter(({ to }) => to === id)} other="from">
            {vertex.inbox && (
              <p>
                <span className="hint">merges to</span> <Value of={vertex.inbox.value} />
              </p>
            )}
          </MessageList>
          <MessageList
            title="Outbox"
            graph={scene.graph}
            messages={messages.filter(({ from }) => from === id)}
            other="to"
          />
        </>
      )}
    </>
  );
}
