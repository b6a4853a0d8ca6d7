import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { partitionColour } from '../../../kit/palette.ts';
import { counted } from '../../../kit/text.ts';
import { PartitionBadge } from '../../../render/widgets/PartitionBadge.tsx';
import { countedVertices } from '../../../state/document/vertex-names.ts';
import { edgeBoxStatus, vertexBoxStatus } from './box-status.ts';
import { ReplicaGraph } from './ReplicaGraph.tsx';
import { RoutingTable } from './RoutingTable.tsx';
import type { Stage } from './stage.ts';

interface Props {
  readonly stage: Stage;
  readonly partition: number;
}

interface BoxProps extends Props {
  readonly kind: 'Vertex' | 'Edge';
  readonly sizes: readonly string[];
  readonly status: string;
  /** Its size as a share of the largest of its kind. */
  readonly share: number;
  readonly holdsSelected: boolean;
  readonly children: ReactNode;
}

function Box({
  stage: { plan },
  partition,
  kind,
  sizes,
  status,
  share,
  holdsSelected,
  children,
}: BoxProps): ReactElement {
  const rect = (kind === 'Vertex' ? plan.vertexBoxes : plan.edgeBoxes)[partition];
  const name = `${kind} partition ${partition}`;
  const style = { ...rect, '--own': partitionColour(partition), '--share': `${100 * share}%` } as CSSProperties;
  const isSliver = rect.width < 2.2 * plan.rem;
  return (
    <figure
      className={`box ${kind.toLowerCase()}-box ${isSliver ? 'sliver' : ''}`}
      aria-label={name}
      aria-current={holdsSelected}
      title={plan.density === 'summary' ? `${name}: ${sizes.join(', ')}${status && `; ${status}`}` : undefined}
      style={style}
    >
      <figcaption className={isSliver ? 'visually-hidden' : undefined}>
        <p>
          <PartitionBadge partition={partition} /> <span>{sizes[0]}</span>
          {sizes[1] && (
            <span className="more">
              <i>, </i>
              {sizes[1]}
            </span>
          )}
        </p>
        <p className="status">{status}</p>
      </figcaption>
      {!isSliver && children}
    </figure>
  );
}

export function VertexBox({ stage, partition }: Props): ReactElement {
  const { graph, plan, selected } = stage;
  const { vertices } = graph.vertexPartitions[partition];
  const most = graph.vertexPartitions.reduce((largest, each) => Math.max(largest, each.vertices), 1);
  return (
    <Box
      stage={stage}
      partition={partition}
      kind="Vertex"
      sizes={[countedVertices(vertices)]}
      status={vertexBoxStatus(stage, partition)}
      share={vertices / most}
      holdsSelected={selected !== undefined && graph.vertices[selected].owner === partition}
    >
      {plan.density !== 'summary' && vertices > 0 && <RoutingTable stage={stage} owner={partition} />}
    </Box>
  );
}

export function EdgeBox({ stage, partition }: Props): ReactElement {
  const { graph, plan, selected } = stage;
  const { edges, replicas } = graph.edgePartitions[partition];
  const most = graph.edgePartitions.reduce((largest, each) => Math.max(largest, each.edges), 1);
  const sizes = [counted(edges, 'edge'), counted(replicas, 'replica')];
  return (
    <Box
      stage={stage}
      partition={partition}
      kind="Edge"
      sizes={sizes}
      status={edgeBoxStatus(stage, partition)}
      share={edges / most}
      holdsSelected={selected !== undefined && graph.vertices[selected].replicas.includes(partition)}
    >
      {plan.density !== 'summary' && <ReplicaGraph stage={stage} partition={partition} />}
    </Box>
  );
}
