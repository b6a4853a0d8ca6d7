import type { ReactElement, ReactNode } from 'react';
import { formatCount, shortValue, truncate } from '../shared/text.ts';
import type { Picture } from './picture.ts';
import type { ValueScale } from './value-scale.ts';
import './legend.css';

function Key({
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

function ScaleKeys({ scale, neutral }: { readonly scale: ValueScale; readonly neutral: string }): ReactElement {
  if (scale.kind === 'groups') {
    return (
      <>
        {scale.groups.map(({ text, fill }) => (
          <Key key={text} symbol="vertex" fill={fill}>
            {truncate(text, 10)}
          </Key>
        ))}
        <span>others share colours</span>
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
      <span>colour and size{scale.rooted && ', on a square-root scale'}</span>
      {scale.unreached && (
        <Key symbol="vertex" fill={neutral}>
          ∞ unreached
        </Key>
      )}
    </>
  );
}

function PhaseKeys({ phase, tokens }: Picture): ReactNode {
  if (tokens.recorded + tokens.inboxes.length === 0) return null;
  if (phase === 'merge') return <Key symbol="inbox">merged message</Key>;
  if (phase !== 'ship' && phase !== 'send') return null;
  const [noun, hollow] = phase === 'ship' ? ['shipped value', 'hollow'] : ['message', ''];
  return (
    <>
      <Key symbol={`local ${hollow}`}>{noun} inside a partition</Key>
      <Key symbol={`crossing ${hollow}`}>crossing partitions</Key>
      {tokens.travellers.length < tokens.recorded && (
        <span>
          {formatCount(tokens.travellers.length)} of {formatCount(tokens.recorded)} drawn
        </span>
      )}
    </>
  );
}

export function Legend({ picture }: { readonly picture?: Picture }): ReactElement {
  return (
    <section className="legend" aria-label="Legend">
      {picture?.byPartition ? (
        <p>
          <strong>Partition</strong>
          <span>An edge has its partition's colour. A ring shows where a vertex has replicas.</span>
        </p>
      ) : (
        picture?.scale && (
          <p>
            <strong>{picture.valueLabel}</strong>
            <ScaleKeys scale={picture.scale} neutral={picture.palette.neutral} />
          </p>
        )
      )}
      {picture?.phase && (
        <p>
          {picture.looks.some(({ state }) => state !== 'still') && (
            <>
              <Key symbol="active">active</Key>
              <Key symbol="halted">halted</Key>
            </>
          )}
          {picture.chain && <Key symbol="chain">chain of causes</Key>}
          <PhaseKeys {...picture} />
        </p>
      )}
    </section>
  );
}
