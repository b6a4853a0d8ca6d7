import { type ReactElement, type ReactNode, useState } from 'react';
import type { GraphData } from '../../engine/graph-data.ts';
import type { MessageRecord } from '../../engine/trace/types.ts';
import { PartitionBadge } from '../partitioning/PartitionBadge.tsx';
import { VertexLink } from '../selection/VertexLink.tsx';
import { formatCount } from '../shared/text.ts';
import { Value } from '../shared/Value.tsx';

interface Props {
  readonly title: string;
  readonly graph: GraphData;
  readonly messages: readonly MessageRecord[];
  /** Which end of each message to name. */
  readonly other: 'from' | 'to';
  readonly children?: ReactNode;
}

const firstRows = 6;
const moreRows = 100;

export function MessageList({ title, graph, messages, other, children }: Props): ReactElement {
  const [limit, setLimit] = useState(firstRows);
  const rows = messages.slice(0, limit).map((message, order) => ({ ...message, order }));
  return (
    <section aria-label={title} className="message-list">
      <h3>
        {title} <span className="hint">{messages.length === 0 ? 'empty' : formatCount(messages.length)}</span>
      </h3>
      {children}
      {rows.length > 0 && (
        <table>
          <tbody>
            {rows.map((message) => (
              <tr key={message.order}>
                <th scope="row">
                  <span className="hint">{other}</span> <VertexLink graph={graph} id={message[other]} />
                </th>
                <td>
                  <Value of={message.value} digits={4} />
                </td>
                <td>
                  <PartitionBadge partition={message.partition} />
                  {message.crosses && <span className="crosses">crosses</span>}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {messages.length > limit && (
        <button type="button" className="link" onClick={() => setLimit(limit + moreRows)}>
          Show {Math.min(moreRows, messages.length - limit)} more
        </button>
      )}
    </section>
  );
}
