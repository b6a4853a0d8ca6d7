import { type ReactElement, useEffect, useRef } from 'react';
import { partitionColour, textOn } from '../../../kit/palette.ts';
import { TableHead } from '../../../kit/TableHead.tsx';
import { hasActivity } from '../../../state/run/trace-queries.ts';
import { chooseVertex } from '../../../state/view/choose-vertex.ts';
import { messageText, type Stage, valueText } from './stage.ts';

function Row({ stage, place }: { readonly stage: Stage; readonly place: number }): ReactElement {
  const { map, step, phase, finished } = stage;
  const { id, name, replicas } = map.vertices[place];
  const vertex = step?.detail?.vertices[place];
  const isSelected = place === stage.selected;
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    const list = row.current?.closest('.routing');
    // Not scrollIntoView, which would move the page as well.
    if (isSelected && row.current) list?.scrollTo({ top: row.current.offsetTop - list.clientHeight / 2 });
  }, [isSelected]);
  const [before, after] = [vertex?.before, vertex?.after].map((value) => valueText(stage, value));
  const isNew = phase === 'apply' && vertex?.changed && before !== after;
  const isHalted = hasActivity(step) && !finished && vertex?.active === false;
  return (
    <tr ref={row} aria-current={isSelected} className={isHalted ? 'halted' : undefined}>
      <th scope="row">
        <button type="button" className="link" title={name} onClick={() => chooseVertex(id)}>
          {name}
        </button>
      </th>
      <td className={isNew ? 'new' : undefined} title={isNew ? `Was ${before}` : undefined}>
        {isNew && before.length + after.length < 6 ? `${before}→${after}` : after}
      </td>
      <td>
        {phase === 'merge'
          ? stage.hasArrived && vertex?.inbox && <span className="inbox">{messageText(vertex.inbox.value)}</span>
          : replicas.map((partition) => {
              const background = partitionColour(partition);
              const isPassedOver = phase === 'ship' && !vertex?.shippedTo.includes(partition);
              return (
                <span
                  key={partition}
                  className={`route-chip ${isPassedOver ? 'passed-over' : ''}`}
                  style={isPassedOver ? undefined : { background, color: textOn(background) }}
                >
                  {partition}{' '}
                </span>
              );
            })}
      </td>
    </tr>
  );
}

/** A vertex partition's values, and the edge partitions that hold each one's replicas. */
export function RoutingTable({ stage, owner }: { readonly stage: Stage; readonly owner: number }): ReactElement {
  return (
    <div className={`routing ${stage.phase === 'merge' ? 'merging' : ''}`}>
      <table aria-label={`Routing table ${owner}`}>
        <TableHead titles={['vertex', 'value', stage.phase === 'merge' ? 'inbox' : 'replicas']} />
        <tbody>
          {stage.map.vertices.map(
            (vertex, place) => vertex.owner === owner && <Row key={vertex.key} stage={stage} place={place} />,
          )}
        </tbody>
      </table>
    </div>
  );
}
