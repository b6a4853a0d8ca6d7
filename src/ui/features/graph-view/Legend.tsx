import type { ReactElement, ReactNode } from 'react';
import { formatCount, shortValue, truncate } from '../../kit/text.ts';
import { centralMembers } from '../../render/picture/central-members.ts';
import type { Picture } from '../../render/picture/picture.ts';
import type { ValueScale } from '../../render/picture/value-scale.ts';
import { messageNoun } from '../../state/run/terms.ts';
import './legend.css';

export function Key({
  symbol,
  fill,
  children,
}: {
  readonly symbol: string;
  readonly fill?: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <span className="key">
      <i className={`symbol ${symbol}`} style={{ background: fill }} />
      {children}
    </span>
  );
}

/** A legend of two lines has room for about this many groups. */
const listedGroups = 6;

function ScaleKeys({
  scale,
  picture,
  sizes,
}: {
  readonly scale: ValueScale;
  readonly picture: Picture;
  readonly sizes: boolean;
}): ReactElement {
  if (scale.kind === 'groups') {
    const others = scale.count - listedGroups;
    const central = centralMembers(picture);
    const nameOfGroup = (fill: string): string | undefined => picture.drawing.vertices[central.get(fill) ?? -1]?.name;
    return (
      <>
        {central.size > 0 && <span>around</span>}
        {scale.groups.slice(0, listedGroups).map(({ text, fill }) => (
          <Key key={text} symbol="vertex" fill={fill}>
            {truncate(nameOfGroup(fill) ?? text, 12)}
          </Key>
        ))}
        {others > 0 && <span>{`and ${formatCount(others)} more`}</span>}
      </>
    );
  }
  return (
    <>
      <span className="key">
        {shortValue(scale.min)}
        <i className="ramp" style={{ background: `linear-gradient(to right, ${scale.colours.join()})` }} />
        {scale.max > scale.min && shortValue(scale.max)}
      </span>
      <span>
        colour{sizes && ' and size'}
        {scale.rooted && ', square-root scale'}
      </span>
      {scale.unreached && (
        <Key symbol="vertex" fill={picture.palette.neutral}>
          ∞ unreached
        </Key>
      )}
    </>
  );
}

function ValueKeys(picture: Picture): ReactNode {
  const { scale, valueLabel } = picture;
  const { colour, size } = picture.columns;
  const coloured = colour ? colour.scale : scale;
  if (!coloured) return null;
  const sized = size ? size.scale : colour && scale;
  return (
    <p>
      <strong>{colour?.name ?? valueLabel}</strong>
      <ScaleKeys scale={coloured} picture={picture} sizes={!colour && !size} />
      {sized?.kind === 'ramp' && (
        <span>{`size: ${size?.name ?? valueLabel}, ${shortValue(sized.min)} to ${shortValue(sized.max)}`}</span>
      )}
      {colour && scale && picture.showsValues && <span>{`labels: ${valueLabel}`}</span>}
    </p>
  );
}

const inboxNames = { classic: 'inbox', gather: 'total', scatter: 'signalled' };

export function chainName({ isPath, chain }: Picture): string {
  if (!isPath) return 'chain of causes';
  return chain?.isWhole ? 'path from the source' : 'end of the path';
}

export function PhaseKeys({ phase, tokens, style }: Picture): ReactNode {
  if (tokens.recorded + tokens.inboxes.length === 0) return null;
  if (phase === 'merge') return <Key symbol="inbox">{style ? inboxNames[style] : 'merged message'}</Key>;
  if (phase !== 'ship' && phase !== 'send') return null;
  const [noun, hollow] = phase === 'ship' ? ['shipped value', 'hollow'] : [messageNoun({ style }), ''];
  return (
    <>
      {tokens.moving.length < tokens.recorded && (
        <strong>
          only {formatCount(tokens.moving.length)} of {formatCount(tokens.recorded)} drawn
        </strong>
      )}
      <Key symbol={`local ${hollow}`}>{noun} inside a partition</Key>
      <Key symbol={`crossing ${hollow}`}>crossing partitions</Key>
    </>
  );
}

export function Legend({
  picture,
  children,
}: {
  readonly picture?: Picture;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <section
      className={`legend ${picture?.columns.colour || picture?.columns.size || children ? 'tall' : ''}`}
      aria-label="Legend"
    >
      {picture?.byPartition ? (
        <p>
          <strong>Partition</strong>
          <span>An edge has its partition's colour. A ring shows where a vertex has replicas.</span>
        </p>
      ) : (
        picture && <ValueKeys {...picture} />
      )}
      {children}
      {picture?.phase && (
        <p>
          {picture.looks.some(({ state }) => state !== 'still') && (
            <>
              <Key symbol="active">active</Key>
              <Key symbol="halted">halted</Key>
            </>
          )}
          {picture.chain && <Key symbol="chain">{chainName(picture)}</Key>}
          <PhaseKeys {...picture} />
        </p>
      )}
    </section>
  );
}
