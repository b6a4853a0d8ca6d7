import type { ReactElement } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { counted } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { ValueTree } from '../../kit/ValueTree.tsx';
import { PartitionBadge } from '../../render/widgets/PartitionBadge.tsx';
import type { Recording } from '../../state/run/recording.ts';
import { messagesTo, vertexAt } from '../../state/run/trace-queries.ts';
import { MessageList } from './MessageList.tsx';

interface Props {
  readonly title: string;
  readonly note: string;
  readonly recording: Recording;
  /** The step in which the messages were sent. */
  readonly step: StepRecord;
  readonly id: VertexId;
}

/** The messages to a vertex, what each partition combined its share into, and what the owner made of those. */
export function MergedMessages({ title, note, recording, step, id }: Props): ReactElement {
  const inbox = vertexAt(recording, step, id)?.inbox;
  const [partials, more] = usePaged(step.detail?.partials.filter(({ to }) => to === id) ?? [], 8);
  const mergedTo = step.style ? (step.style === 'gather' ? 'sums to' : 'arrives as') : 'merges to';
  return (
    <MessageList title={title} note={note} graph={recording.scene.graph} messages={messagesTo(step, id)} other="from">
      {inbox && step.style !== 'scatter' && (
        <ul className="merging" aria-label="How they merged">
          {partials.some(([, { count }]) => count > 1) &&
            partials.map(([key, { partition, value, count }]) => (
              <li key={key}>
                <PartitionBadge partition={partition} />
                <span className="hint">{count > 1 ? `combines ${counted(count, 'message')} into` : 'passes on'}</span>{' '}
                <ValueTree of={value} digits={4} />
              </li>
            ))}
          {more && <li>{more}</li>}
          <li>
            <span className="hint">{mergedTo}</span> <ValueTree of={inbox.value} />
          </li>
        </ul>
      )}
    </MessageList>
  );
}
