import type { ReactElement, ReactNode } from 'react';
import { groupColours, partitionColour } from '../../kit/palette.ts';
import { counted, formatCount, truncate } from '../../kit/text.ts';
import { amountText } from '../../render/overview/code-text.ts';
import type { Overview } from '../../render/overview/overview.ts';
import type { OverviewStatus } from '../../render/overview/overview-view.ts';
import { maxMessagesInView } from '../../render/overview/paint-messages.ts';
import { groupName } from '../../render/overview/paint-names.ts';
import type { CodeScale } from '../../render/raster/code-scale.ts';
import { neutralColour, rampColour } from '../../render/raster/marks.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { chainName, Key, PhaseKeys } from './Legend.tsx';

const maxPartitionKeys = 8;

function ColourKeys({ overview, scale }: { readonly overview: Overview; readonly scale: CodeScale }): ReactElement {
  const { palette } = overview;
  if (scale.kind === 'groups') {
    const others = scale.count - scale.groups.length;
    return (
      <>
        {!overview.colourColumn && <span>by best-connected member:</span>}
        {scale.groups.map((group, rank) => (
          <Key key={group.code} symbol="group" fill={groupColours[rank]}>
            {truncate(groupName(overview, group), 16)}
          </Key>
        ))}
        {others > 0 && <span>{`${formatCount(others)} smaller ones are greyish`}</span>}
      </>
    );
  }
  const colours = (scale.max > scale.min ? [0, 0.25, 0.5, 0.75, 1] : [0.5, 0.5]).map((fraction) =>
    rampColour(palette, scale, fraction),
  );
  return (
    <>
      <span className="key">
        {amountText(scale.min)}
        <i className="ramp" style={{ background: `linear-gradient(to right, ${colours.join()})` }} />
        {scale.max > scale.min && amountText(scale.max)}
      </span>
      {scale.knee !== undefined && <span>logarithmic scale</span>}
      {scale.hasInfinite && (
        <Key symbol="group" fill={neutralColour(palette)}>
          ∞ unreached
        </Key>
      )}
    </>
  );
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
  if (!messages?.from.length || phase !== 'send') return null;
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
}: {
  readonly overview?: Overview;
  readonly status: OverviewStatus;
}): ReactElement {
  const numPartitions = useRun(({ recording }) => recording?.graphs.at(0)?.edgePartitions.length ?? 0);
  const hasGroups = styled?.colourScale?.kind === 'groups' && styled.colourScale.groups.length > 4;
  const sizedBy = styled?.isSizedByDegree ? 'degree' : (overview?.sizeColumn?.name ?? overview?.valueLabel);
  return (
    <section className={`legend of-overview ${hasGroups ? 'of-groups' : ''}`} aria-label="Legend">
      {overview && styled && (
        <>
          <p>
            {overview.style.placement ? (
              <PartitionKeys count={numPartitions} />
            ) : (
              styled.colourScale && (
                <>
                  <strong>{overview.colourColumn?.name ?? overview.valueLabel}</strong>
                  <ColourKeys overview={overview} scale={styled.colourScale} />
                </>
              )
            )}
            <span>{`size: ${sizedBy}`}</span>
          </p>
          <p>
            {styled.numNeighbours !== undefined ? (
              <strong>{`${counted(styled.numNeighbours, 'neighbour')} lit`}</strong>
            ) : (
              overview.style.showsActivity && <span>Halted vertices are pale.</span>
            )}
            {overview.picture?.chain && <Key symbol="chain">{chainName(overview.picture)}</Key>}
            {isDetailed && overview.picture ? <PhaseKeys {...overview.picture} /> : <MessageKeys {...overview} />}
          </p>
        </>
      )}
    </section>
  );
}
