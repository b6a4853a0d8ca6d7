import type { ReactElement } from 'react';
import type { Phase, StepRecord } from '../../../../engine/trace/types.ts';
import { Measured } from '../../../kit/Measured.tsx';
import { describeRecovery } from '../../../render/widgets/recovery-text.ts';
import { type Moment, useMoment } from '../../../state/run/moment.ts';
import { replicationFactor } from '../../../state/run/placement-figures.ts';
import { termOf } from '../../../state/run/terms.ts';
import { PartitionsDiagram } from './PartitionsDiagram.tsx';
import './partitions-view.css';

const headlines: Readonly<Record<Phase, string>> = {
  apply: 'vprog runs in the vertex partitions (above), which own the values. Nothing travels.',
  ship: '↓ Values follow the routing tables down to their replicas in the edge partitions.',
  send: 'sendMsg runs in the edge partitions (below), on the replicas. Nothing leaves its box.',
  merge: '↑ Messages combine in each edge partition, then travel up to their owners.',
};

const styleHeadlines: Readonly<Record<NonNullable<StepRecord['style']>, Partial<typeof headlines>>> = {
  classic: {
    apply: 'compute runs in the vertex partitions (above). The edge partitions have no part in this style.',
    send: 'What compute sent waits in the vertex partition of its sender.',
    merge: 'Messages go straight from one vertex partition to another.',
  },
  gather: {
    send: 'gather runs in the edge partitions (below), on the replicas.',
    merge: '↑ Each edge partition sums what it gathered, and sends that up to the owners.',
  },
  scatter: {
    apply: 'apply runs in the vertex partitions (above), which own the values.',
    send: 'scatter runs in the edge partitions (below), on the new values.',
    merge: '↑ Signals travel up to the owners of the vertices that run next.',
  },
};

const keys: Readonly<Record<Phase, readonly (readonly [symbol: string, meaning: string])[]>> = {
  apply: [],
  ship: [
    ['local hollow', 'values that stay'],
    ['crossing hollow', 'cross partitions'],
    ['lit', 'updated replica'],
  ],
  send: [
    ['local', 'message that will stay'],
    ['crossing', 'will cross partitions'],
  ],
  merge: [
    ['local', 'messages that stay'],
    ['crossing', 'cross partitions'],
    ['lit', 'combined here'],
  ],
};

function Headline({ recording, step, phase }: Moment): ReactElement {
  const recovery = recording.recoveries.find((each) => each.step === step?.index);
  if (recovery && phase === step?.phases[0])
    return <p className="recovered">{describeRecovery(recording, recovery)}</p>;
  if (!phase || step?.kind === 'operator')
    return <p>Vertex partitions (above) own the values. Edge partitions (below) hold edges and replicas.</p>;
  return (
    <p>
      <strong>{termOf(step, phase).name}</strong>{' '}
      {(step?.style && styleHeadlines[step.style][phase]) ?? headlines[phase]}
    </p>
  );
}

export default function PartitionsView(): ReactElement {
  const moment = useMoment();
  if (!moment) return <p className="view-empty">The edges have not been placed yet.</p>;
  const { graph, step, phase = 'apply' } = moment;
  const isClassic = step?.style === 'classic';
  // Nothing happens at a replica in classic Pregel.
  const shownKeys = isClassic ? keys[phase].slice(0, phase === 'merge' ? 2 : 0) : keys[phase];

  return (
    <div className="view partitions-view">
      <div className="view-bar">
        <Headline {...moment} />
      </div>
      <Measured>{(room) => <PartitionsDiagram moment={moment} room={room} />}</Measured>
      <p className="view-keys">
        <span>
          {replicationFactor(graph).toFixed(2)} replicas a vertex, at most {graph.maxReplicas}
        </span>
        <span className="summary-key">A box fills with its size.</span>
        {phase === 'apply' && !isClassic && <span>Select a vertex to light its replicas. They lag until ship.</span>}
        {shownKeys.map(([symbol, meaning]) => (
          <span key={symbol} className="key">
            <i className={`symbol ${symbol}`} />
            {meaning}
          </span>
        ))}
      </p>
    </div>
  );
}
