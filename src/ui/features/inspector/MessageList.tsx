import type { ReactElement, ReactNode } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { MessageRecord } from '../../../engine/trace/types.ts';
import { formatCount } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { ValueTree } from '../../kit/ValueTree.tsx';
import { PartitionBadge } from '../../render/widgets/PartitionBadge.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';

interface Props {
  readonly title: string;
  readonly note?: string;
  readonly graph: GraphData;
  readonly messages: readonly MessageRecord[];
  /** Which end of each message to name. */
  readonly other: 'from' | 'to';
  readonly children?: ReactNode;
}

const firstRows = 6;

export function MessageList({ title, note, graph, messages, other, children }: Props): ReactElement {
  const [rows, more] = usePaged(messages, firstRows);
  return (
    <section aria-label={title} className="message-list">
      {note && <span className="hint note">{note}</span>}
      <h3>
        {title} <span className="hint">{messages.length === 0 ? 'empty' : formatCount(messages.length)}</span>
      </h3>
      {rows.length > 0 && (
        <table>
          <tbody>
            {rows.map(([key, message]) => (
              <tr key={key}>
                <th scope="row">
                  <span className="hint">{other}</span> <VertexLink graph={graph} id={message[other]} />
                </th>
                <td>
                  <ValueTree of={message.value} digits={4} />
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
      {more}
      {children}
    </section>
  );
}
