import type { ReactElement, ReactNode } from 'react';
import { partitionColour } from '../../kit/palette.ts';
import { counted, formatCount } from '../../kit/text.ts';
import type { Overview } from '../../render/overview/overview.ts';
import type { OverviewStatus } from '../../render/overview/overview-view.ts';
import { maxMessagesInView } from '../../render/overview/paint-messages.ts';
import { groupName, shownName } from '../../render/overview/paint-names.ts';
import type { Group } from '../../render/raster/code-scale.ts';
import { usePathVertices } from '../../state/run/path.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { ColourKeys } from './ColourKeys.tsx';
import { chainName, Key, PhaseKeys } from './Legend.tsx';

const maxPartitionKeys = 8;

/** A number says nothing of a group, so a member stands beside it. */
function keyName(overview: Overview, group: Group): string {
  const name = groupName(overview, group);
  return overview.hasNumberedGroups ? `${name} (${shownName(overview.graph, group.central)})` : name;
}

function PartitionKeys({ count }: { readonly count: number }): ReactElement {
  return (
    <>
      <strong>Partition</strong>
      {Array.from({ length: Math.min(count, maxPartitionKeys) }, (_, partition) => `P${partition}`).map(
        (name, partition) => (
          <Key key={name} symbol="group" fill={partitionColour(partition)}>
            {name}
          </Key>
        ),
      )}
      <span>{`A vertex has its owner's colour, and an edge its partition's.${count > maxPartitionKeys ? ' Colours repeat.' : ''}`}</span>
    </>
  );
}

function MessageKeys({ phase, messages, numMessages }: Overview): ReactNode {
  if (!messages?.from.length || (phase !== 'send' && phase !== 'merge')) return null;
  const isSample = numMessages > Math.min(messages.from.length, maxMessagesInView);
  return (
    <>
      <Key symbol="local">message inside a partition</Key>
      <Key symbol="crossing">crossing partitions</Key>
      {isSample && <strong>{`a sample of ${formatCount(numMessages)}`}</strong>}
    </>
  );
}

export function OverviewLegend({
  overview,
  status: { styled, isDetailed },
  children,
}: {
  readonly overview?: Overview;
  readonly status: OverviewStatus;
  readonly children?: ReactNode;
}): ReactElement {
  const numPartitions = useRun(({ recording }) => recording?.graphs.at(0)?.edgePartitions.length ?? 0);
  const hasPath = usePathVertices(overview?.graph) !== undefined;
  const hasGroups = styled?.colourScale?.kind === 'groups' && styled.colourScale.groups.length > 4;
  const sizedBy = styled?.isSizedByDegree ? 'degree' : (overview?.sizeColumn?.name ?? overview?.valueLabel);
  return (
    <section className={`legend of-overview ${hasGroups || children ? 'of-groups' : ''}`} aria-label="Legend">
      {overview && styled && (
        <>
          <p>
            {overview.style.placement ? (
              <PartitionKeys count={numPartitions} />
            ) : (
              styled.colourScale && (
                <>
                  <strong>{overview.colourColumn?.name ?? overview.valueLabel}</strong>
                  {styled.colourScale.kind === 'groups' && !overview.colourColumn && (
                    <span>by best-connected member:</span>
                  )}
                  <ColourKeys scale={styled.colourScale} nameOf={(group) => keyName(overview, group)} />
                </>
              )
            )}
            <span>{`size: ${sizedBy}`}</span>
          </p>
          {children}
          <p>
            {styled.numNeighbours !== undefined ? (
              <strong>{`${counted(styled.numNeighbours, 'neighbour')} lit`}</strong>
            ) : (
              overview.style.showsActivity && <span>Halted vertices are pale.</span>
            )}
            {overview.picture?.chain ? (
              <Key symbol="chain">{chainName(overview.picture)}</Key>
            ) : (
              hasPath && <Key symbol="chain">path from the source</Key>
            )}
            {isDetailed && overview.picture ? <PhaseKeys {...overview.picture} /> : <MessageKeys {...overview} />}
          </p>
        </>
      )}
    </section>
  );
}
