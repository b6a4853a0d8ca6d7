import type { ReactElement } from 'react';
import type { EdgeRecord, StepRecord } from '../../../engine/trace/types.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { ValueTree } from '../../kit/ValueTree.tsx';
import { PartitionBadge } from '../../render/widgets/PartitionBadge.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Moment } from '../../state/run/moment.ts';
import type { Recording } from '../../state/run/recording.ts';
import { termOf } from '../../state/run/terms.ts';
import { messagesAlong, ranSendMsg, vertexAt } from '../../state/run/trace-queries.ts';
import type { EdgeEnds } from '../../state/view/selection.ts';
import { MessageList } from './MessageList.tsx';

const needs = { out: 'its source', in: 'its destination', either: 'either end', both: 'both ends' };

function explain(recording: Recording, step: StepRecord, edge: EdgeRecord): string {
  if (step.style === 'classic') return 'No function runs on an edge here: its source sends from compute.';
  if (!step.phases.includes('send')) return 'No message has been sent in this step.';
  if (step.scan === 'all') return 'sendMsg ran: this step runs it on every edge.';
  const [active, idle] = step.style ? ['is running', 'is not running'] : ['got one', 'got none'];
  const [src, dst] = [edge.srcId, edge.dstId].map(
    (id) => `${nameOf(recording.scene.graph, id)} ${vertexAt(recording, step, id)?.active ? active : idle}`,
  );
  const verdict = ranSendMsg(recording, step, edge) ? 'ran' : 'was skipped';
  const rule = step.style
    ? `${step.style}Edges '${step.scan}' needs a running vertex`
    : `activeDirection '${step.scan}' needs a message`;
  return `${termOf(step, 'send').runs} ${verdict}: ${rule} at ${needs[step.scan]}. Vertex ${src}, and vertex ${dst}.`;
}

function Triplet({ moment, place }: { readonly moment: Moment; readonly place: number }): ReactElement {
  const { recording, step } = moment;
  const edge = moment.graph.edges[place];
  const { graph } = recording.scene;
  const [src, dst] = [edge.srcId, edge.dstId].map((id) => step && vertexAt(recording, step, id));
  return (
    <>
      <h3 className="vertex-title">
        Edge <VertexLink graph={graph} id={edge.srcId} /> → <VertexLink graph={graph} id={edge.dstId} />{' '}
        <PartitionBadge partition={edge.partition} />
      </h3>
      <dl className="facts">
        <dt>srcAttr</dt>
        <dd>{src && <ValueTree of={src.after} />}</dd>
        <dt>attr</dt>
        <dd>
          <ValueTree of={edge.attr} />
        </dd>
        <dt>dstAttr</dt>
        <dd>{dst && <ValueTree of={dst.after} />}</dd>
      </dl>
      {step?.detail && <p>{explain(recording, step, edge)}</p>}
      {step?.detail && (ranSendMsg(recording, step, edge) || step.style === 'classic') && (
        <MessageList title="Sent" graph={graph} messages={messagesAlong(step, place)} other="to" />
      )}
    </>
  );
}

/** Every edge between two vertices. An undirected edge is two to the engine, so both are shown. */
export default function EdgeDetail({
  moment,
  ends,
}: {
  readonly moment: Moment;
  readonly ends: EdgeEnds;
}): ReactElement {
  const between = (src: unknown, dst: unknown): number[] =>
    moment.graph.edges.flatMap(({ srcId, dstId }, place) => (srcId === src && dstId === dst ? place : []));
  const twins = moment.recording.scene.graph.directed ? [] : between(ends.dstId, ends.srcId);
  const [places, more] = usePaged([...new Set([...between(ends.srcId, ends.dstId), ...twins])], 4);
  return (
    <>
      {places.length === 0 && <p className="hint">The graph of this step does not have this edge.</p>}
      {places.map(([key, place]) => (
        <Triplet key={key} moment={moment} place={place} />
      ))}
      {more}
    </>
  );
}
