import { memo, type ReactElement } from 'react';
import type { GraphRecord } from '../../../../engine/trace/types.ts';
import { truncate } from '../../../kit/text.ts';
import { chooseVertex } from '../../../state/view/choose-vertex.ts';
import { MessageLayer } from './MessageLayer.tsx';
import type { ReplicaMap } from './replica-map.ts';
import { Arrowhead, outline } from './shapes.tsx';
import { heldValue, type Stage, valueText } from './stage.ts';

interface EdgesProps {
  readonly graph: GraphRecord;
  readonly map: ReplicaMap;
  readonly partition: number;
  readonly hasArrows: boolean;
  readonly selected?: number;
}

const Edges = memo(function Edges({ graph, map, partition, hasArrows, selected }: EdgesProps): ReactElement {
  const own = [...graph.edges.entries()].filter(([, edge]) => edge.partition === partition);
  return (
    <g className="edges">
      {own.map(([edge, { srcId, dstId }]) => {
        const ends = [srcId, dstId].map((id) => map.placeOf.get(id) ?? 0);
        return (
          <g key={edge} className={selected !== undefined && ends.includes(selected) ? 'chosen' : undefined}>
            <title>{ends.map((place) => map.vertices[place].name).join(' → ')}</title>
            <path d={outline(map.paths[edge])} />
            {hasArrows && <Arrowhead path={map.paths[edge]} size={map.radius * 0.55} />}
          </g>
        );
      })}
    </g>
  );
});

function Replica({ stage, place, partition }: Props & { readonly place: number }): ReactElement {
  const { map, plan, phase, step } = stage;
  const { id, name, point } = map.vertices[place];
  const [isRich, isSelected] = [plan.density === 'rich', place === stage.selected];
  const held = isRich ? heldValue(stage, place, partition) : undefined;
  const text = held ? valueText(stage, held.value) : '';
  const partial =
    phase === 'merge' && step?.style !== 'classic'
      ? step?.detail?.partials.find((each) => each.to === id && each.partition === partition)
      : undefined;
  const isLit =
    partial || (phase === 'ship' && stage.hasArrived && step?.detail?.vertices[place].shippedTo.includes(partition));
  const radius = map.radius + (isSelected && !isRich ? 2 : 0);
  const side = map.nameSides[place];
  const isStale =
    held && (phase === 'apply' || phase === 'ship') && text !== valueText(stage, step?.detail?.vertices[place].after);
  const label = truncate(name, isRich ? 8 : 14);
  // A name stays inside its box.
  const half = label.length * 0.26 * plan.rem;
  const shift = Math.max(half - point.x, Math.min(0, plan.edgeBoxes[partition].width - half - point.x));
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the routing tables select the same vertices by keyboard.
    <g
      className={`replica ${isLit ? 'lit' : ''} ${isStale ? 'stale' : ''} ${isSelected ? 'chosen' : ''}`}
      transform={`translate(${point.x} ${point.y})`}
      onClick={() => chooseVertex(id)}
    >
      <title>{`Replica of ${name}${held ? `, holding ${text}` : ''}`}</title>
      {isSelected && <circle className="halo" r={radius + 4} />}
      <circle r={radius} />
      {text && <text style={{ fontSize: Math.min(radius * 1.1, (radius * 3.1) / text.length) }}>{text}</text>}
      {(isRich || isSelected) && (
        <text
          className="name"
          x={side.x === 0 ? shift : side.x * (radius + half + 3)}
          y={side.y * (radius + 0.55 * plan.rem)}
        >
          {label}
        </text>
      )}
      {partial && partial.count > 1 && (isRich || isSelected) && (
        <text className="name combined" x={shift} y={radius + (side.y > 0 ? 1.5 : 0.6) * plan.rem}>
          {partial.count} into 1
        </text>
      )}
    </g>
  );
}

interface Props {
  readonly stage: Stage;
  readonly partition: number;
}

/** One edge partition's share of the graph. */
export function ReplicaGraph({ stage, partition }: Props): ReactElement {
  const { graph, map, plan, selected, step, phase } = stage;
  const places = map.vertices.flatMap(({ replicas }, place) => (replicas.includes(partition) ? [place] : []));
  return (
    <svg className="replica-graph" aria-label={`Edges and replicas of partition ${partition}`}>
      <Edges graph={graph} map={map} partition={partition} hasArrows={plan.density === 'rich'} selected={selected} />
      {places
        .sort((a, b) => Number(a === selected) - Number(b === selected))
        .map((place) => (
          <Replica key={place} stage={stage} place={place} partition={partition} />
        ))}
      {(phase === 'send' || phase === 'merge') && step?.style !== 'classic' && (
        <MessageLayer stage={stage} partition={partition} />
      )}
    </svg>
  );
}
