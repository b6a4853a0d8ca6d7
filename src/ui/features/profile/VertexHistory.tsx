import type { ReactElement } from 'react';
import type { StepRecord } from '../../../engine/trace/types.ts';
import type { History } from '../../../formats/read/run-file/run-file.ts';
import { TableHead } from '../../kit/TableHead.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { seek } from '../../state/run/playback.ts';

/** So many supersteps are listed, around the one on screen. */
const maxRows = 12;

interface Props {
  readonly history: History;
  readonly steps: readonly StepRecord[];
  readonly current: number;
}

export function VertexHistory({ history, steps, current }: Props): ReactElement {
  const first = Math.max(0, Math.min(current - maxRows / 2, steps.length - maxRows));
  return (
    <table className="vertex-history">
      <caption>Vertex {history.id}</caption>
      <TableHead titles={['Superstep', 'Value', 'Merged inbox']} />
      <tbody>
        {steps.slice(first, first + maxRows).map(({ index, superstep }) => {
          const { before, after, active, changed, inbox } = history.steps[index];
          const value = changed ? `${before} → ${after}` : after;
          const received = inbox && `${inbox.value} (${counted(inbox.count, 'message')})`;
          return (
            <tr key={index} aria-current={index === current ? 'step' : undefined}>
              <th scope="row">
                <button type="button" className="link" onClick={() => seek({ step: index, phase: 0 })}>
                  {formatCount(superstep)}
                </button>
                {!active && <span className="hint"> idle</span>}
              </th>
              <td className="value">{value}</td>
              <td className="value">{received}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
