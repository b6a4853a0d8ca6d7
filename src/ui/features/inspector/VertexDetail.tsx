import type { ReactElement } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import { ValueTree } from '../../kit/ValueTree.tsx';
import { PartitionBadge } from '../../render/widgets/PartitionBadge.tsx';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Moment } from '../../state/run/moment.ts';
import { isGas, termOf } from '../../state/run/terms.ts';
import { hasActivity, hasAllMessages, senderStep } from '../../state/run/trace-queries.ts';
import { MergedMessages } from './MergedMessages.tsx';
import { MessageList } from './MessageList.tsx';
import { VertexActions } from './VertexActions.tsx';
import { VertexEdges } from './VertexEdges.tsx';
import { VertexHistory } from './VertexHistory.tsx';

const boxTitles = {
  classic: ['Outbox', 'Inbox'],
  gather: ['Gathered from it', 'Gathers'],
  scatter: ['Signals sent', 'Signals received'],
};

/** One vertex through the whole of the current step. */
export default function VertexDetail({ moment, id }: { readonly moment: Moment; readonly id: VertexId }): ReactElement {
  const { graph, step, recording } = moment;
  const { scene } = recording;
  const place = graph.vertices.findIndex((vertex) => vertex.id === id);
  const record = graph.vertices[place];
  const vertex = step?.detail?.vertices[place];
  const messages = step?.detail?.messages ?? [];
  const name = nameOf(scene.graph, id);
  const recorded = hasAllMessages(recording, id);
  const sender = step && vertex?.applied && senderStep(recording, step);
  const [outbox, inbox] = boxTitles[step?.style ?? 'classic'];
  return (
    <>
      <h3 className="vertex-title">
        {name === String(id) ? `Vertex ${name}` : name}{' '}
        {name !== String(id) && <span className="hint">id {String(id)} </span>}
        {vertex && hasActivity(step) && <span className="state">{vertex.active ? 'active' : 'halted'}</span>}
      </h3>
      <VertexActions moment={moment} id={id} />
      {recorded && !record && <p className="hint">The graph of this step does not have this vertex.</p>}
      <dl className="facts">
        {vertex && (
          <>
            <dt>Before</dt>
            <dd>
              <ValueTree of={vertex.before} />
            </dd>
            {vertex.applied && (
              <>
                <dt>Given</dt>
                <dd>
                  <ValueTree of={vertex.applied.value} />{' '}
                  {step?.superstep === 0 && <span className="hint">initial message</span>}
                </dd>
              </>
            )}
            <dt>After</dt>
            <dd className={vertex.changed ? 'changed' : ''}>
              <ValueTree of={vertex.after} />
            </dd>
          </>
        )}
        {record && recording.outcome && (
          <>
            <dt>Result</dt>
            <dd>
              <ValueTree of={recording.outcome[place].after} />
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
      {recorded && sender?.detail && (
        <MergedMessages
          title={isGas(step) ? 'Gathered' : 'Received'}
          note={`what ${termOf(step, 'apply').runs} was given`}
          recording={recording}
          step={sender}
          id={id}
        />
      )}
      <VertexHistory moment={moment} id={id} />
      {recorded && vertex && step?.phases.includes('send') && (
        <>
          <MessageList
            title={outbox}
            graph={scene.graph}
            messages={messages.filter(({ from }) => from === id)}
            other="to"
          />
          <MergedMessages title={inbox} note="sent to it in this step" recording={recording} step={step} id={id} />
        </>
      )}
      {record && <VertexEdges moment={moment} id={id} />}
    </>
  );
}
