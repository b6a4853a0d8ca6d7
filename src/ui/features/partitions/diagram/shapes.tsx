import type { ReactElement } from 'react';
import { type Path, type Point, pointAlong } from '../../../render/picture/geometry.ts';

/** The outline of a path, up to a fraction of it. */
export function outline(path: Path, until = 1): string {
  const pieces = path.length === 2 ? 1 : 30;
  const points = Array.from({ length: pieces + 1 }, (_, piece) => pointAlong(path, (until * piece) / pieces));
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}

export function Arrowhead({ path, size }: { readonly path: Path; readonly size: number }): ReactElement {
  const [before, tip] = path.slice(-2);
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return (
    <path
      className="arrowhead"
      d={`M0 0l${-size} ${-size / 2}v${size}z`}
      transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`}
    />
  );
}

interface TokenProps {
  readonly at: Point;
  readonly text: string;
  readonly rem: number;
  /** As on the graph: pointed when it crosses partitions, and hollow for a shipped value. */
  readonly crosses: boolean;
  readonly hollow?: boolean;
}

export function Token({ at, text, rem, crosses, hollow }: TokenProps): ReactElement {
  const half = 0.65 * rem;
  const flat = Math.max(0.2 * rem, text.length * 0.26 * rem - 0.2 * rem);
  const end = (sign: number): string =>
    crosses
      ? `l${sign * half} ${sign * half}l${-sign * half} ${sign * half}`
      : `a${half} ${half} 0 0 1 0 ${2 * sign * half}`;
  return (
    <g
      className={`token ${crosses ? 'crosses' : 'stays'} ${hollow ? 'hollow' : ''}`}
      transform={`translate(${at.x} ${at.y})`}
    >
      <path d={`M${-flat} ${-half}H${flat}${end(1)}H${-flat}${end(-1)}z`} />
      <text>{text}</text>
    </g>
  );
}
