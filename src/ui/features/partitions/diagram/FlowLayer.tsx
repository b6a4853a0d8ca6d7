import type { ReactElement } from 'react';
import { formatCount } from '../../../kit/text.ts';
import { type Path, pointAlong } from '../../../render/picture/geometry.ts';
import { useProgress, within } from '../../../state/run/phase-progress.ts';
import type { Flows, RoutedFlow } from './flows.ts';
import { Arrowhead, outline, Token } from './shapes.tsx';
import type { Stage } from './stage.ts';
import { combiningShare } from './stage.ts';

const kindOf = ({ owner, partition }: RoutedFlow): string => (owner === partition ? 'stays' : 'crosses');
/** The sign keeps a count from being read as a value. */
const countOf = ({ count }: RoutedFlow): string => `×${formatCount(count)}`;
const keyOf = ({ title, port }: RoutedFlow): string => `${title} ${port}`;

/** Leaves room for an arrowhead. A flow ends straight up or down. */
function shortened(path: Path, by: number): Path {
  const [before, { x, y }] = path.slice(-2);
  return path.with(-1, { x, y: y - by * Math.sign(y - before.y) });
}

/** The channel between the two rows of boxes. */
export function FlowLayer({
  stage,
  flows: { bundles, singles },
}: {
  readonly stage: Stage;
  readonly flows: Flows;
}): ReactElement {
  const { phase, selected, plan } = stage;
  const { rem } = plan;
  const progress = within(useProgress(), phase === 'merge' ? combiningShare : 0, 1);
  const heaviest = bundles.at(0)?.count ?? 1;
  const widest = Math.min(0.9 * rem, 1.5 + heaviest, ...bundles.map(({ portWidth }) => Math.max(1.5, portWidth * 0.6)));
  const tokenOf = (flow: RoutedFlow, text: string, rest: number): ReactElement => (
    <Token
      key={keyOf(flow)}
      at={pointAlong(flow.path, rest * progress)}
      text={text}
      rem={rem}
      crosses={kindOf(flow) === 'crosses'}
      hollow={phase === 'ship'}
    />
  );
  const overflows = ({ portWidth }: RoutedFlow, text: string, rows: number): boolean =>
    (text.length * 0.52 + 1) * rem > rows * portWidth;
  // Tokens that are wider than their ports take turns at two heights.
  const isCrowded =
    singles.length > 0
      ? singles.some((flow) => overflows(flow, flow.text ?? '', 1))
      : bundles.some((flow) => overflows(flow, countOf(flow), 1));
  const restOf = ({ port }: RoutedFlow): number => (isCrowded && port % 2 === 1 ? 0.71 : 0.88);
  const isCounted = singles.length === 0 && !bundles.some((flow) => overflows(flow, countOf(flow), 1.7));
  const arrow = Math.min(0.7 * rem, ...bundles.map(({ portWidth }) => (portWidth > 5 ? portWidth : 0)));
  return (
    <svg className="flows" aria-label="Flows between partitions">
      <g opacity={singles.length > 0 ? 0.3 : 1}>
        {bundles.map((flow) => {
          const width = Math.max(0.5, (widest * flow.count) / heaviest);
          return (
            <g key={keyOf(flow)} className={`bundle ${kindOf(flow)}`}>
              <title>{flow.title}</title>
              <path d={outline(shortened(flow.path, arrow), progress)} strokeWidth={width} />
              {progress === 1 && arrow > 0 && <Arrowhead path={flow.path} size={arrow} />}
            </g>
          );
        })}
      </g>
      {singles.map((flow) => (
        <g
          key={keyOf(flow)}
          className={flow.text === undefined ? 'route' : `single ${kindOf(flow)}`}
          opacity={selected === undefined || flow.place === selected ? 1 : 0.3}
        >
          <title>{flow.title}</title>
          <path d={outline(flow.path, flow.text === undefined ? 1 : progress)} />
          {flow.tail && (progress === 1 || phase !== 'ship') && <path className="tail" d={outline(flow.tail)} />}
          {flow.text !== undefined && progress === 1 && <Arrowhead path={flow.path} size={0.6 * rem} />}
        </g>
      ))}
      {progress > 0 && isCounted && bundles.map((flow) => tokenOf(flow, countOf(flow), restOf(flow) - 0.04))}
      {progress > 0 &&
        singles.map(
          (flow) => flow.text !== undefined && flow.portWidth > 1.8 * rem && tokenOf(flow, flow.text, restOf(flow)),
        )}
    </svg>
  );
}
