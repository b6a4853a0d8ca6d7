import type { ReactElement } from 'react';
import type { Phase } from '../../engine/trace/types.ts';
import { replicationFactor } from '../partitioning/placement-figures.ts';
import { type Moment, useMoment } from '../playback/moment.ts';
import { describeRecovery } from '../recovery/recovery-text.ts';
import { Measured } from '../views/Measured.tsx';
import { Machine } from './Machine.tsx';
import './machine.css';

const headlines: Readonly<Record<Phase, string>> = {
  apply: 'vprog runs in the vertex partitions (above), which own the values. Nothing travels.',
  ship: '↓ Values follow the routing tables down to their replicas in the edge partitions.',
  send: 'sendMsg runs in the edge partitions (below), on the replicas. Nothing leaves its box.',
  merge: '↑ Messages combine in each edge partition, then travel up to their owners.',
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
      <strong>{phase}</strong> {headlines[phase]}
    </p>
  );
}

export default function PartitionsView(): ReactElement {
  const moment = useMoment();
  if (!moment) return <p className="view-empty">The edges have not been placed yet.</p>;
  const { graph, phase = 'apply' } = moment;

  return (
    <div className="view partitions-view">
      <div className="view-bar">
        <Headline {...moment} />
      </div>
      <Measured>{(room) => <Machine moment={moment} room={room} />}</Measured>
      <p className="view-keys">
        <span>
          {replicationFactor(graph).toFixed(2)} replicas a vertex, at most {graph.maxReplicas}
        </span>
        <span className="summary-key">A box fills with its size.</span>
        {phase === 'apply' && <span>Select a vertex to light its replicas. They lag until ship.</span>}
        {keys[phase].map(([symbol, meaning]) => (
          <span key={symbol} className="key">
            <i className={`symbol ${symbol}`} />
            {meaning}
          </span>
        ))}
      </p>
    </div>
  );
}
