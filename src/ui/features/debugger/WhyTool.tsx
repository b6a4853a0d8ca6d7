import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { TableHead } from '../../kit/TableHead.tsx';
import { formatCount } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { Value } from '../../kit/Value.tsx';
import { StepLink } from '../../render/widgets/StepLink.tsx';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Chain, Change } from '../../state/run/chain.ts';
import { useMoment } from '../../state/run/moment.ts';
import { seek } from '../../state/run/playback.ts';
import type { Recording } from '../../state/run/recording.ts';
import { isGas, termOf } from '../../state/run/terms.ts';
import { askWhy, traceVertex, useChain, useWhy } from '../../state/run/why.ts';

/** Each undrawn vertex costs a run, so a long walk waits to be asked after this many. */
const hopsAtOnce = 12;

function because({ step, cause }: Change, graph: GraphData): ReactNode {
  if (!cause)
    return step.kind === 'operator' ? 'set by this operator' : `set by ${termOf(step, 'apply').runs}, with no sender`;
  const { message, count, won } = cause;
  const share = won ? 'it won among' : typeof message.value === 'number' ? 'the largest part of' : 'the first of';
  return (
    <>
      {nameOf(graph, message.from)} {isGas(step) ? 'gave' : 'sent'} <Value of={message.value} digits={4} />
      {count > 1 && <span className="hint">{` · ${share} ${formatCount(count)}`}</span>}
    </>
  );
}

function Ending({ end, graph }: { readonly end: Chain['end']; readonly graph: GraphData }): ReactElement {
  const { reason, vertex, step, value } = end;
  const isDue = useWhy(({ traced }) => traced.includes(vertex) || traced.length % hopsAtOnce !== 0);
  const waits = reason === 'unwatched' && isDue;
  useEffect(() => {
    if (waits) traceVertex(vertex);
  }, [waits, vertex]);
  const name = nameOf(graph, vertex);
  if (reason === 'start') {
    return (
      <p>
        {name} started with <Value of={value} digits={4} />.
      </p>
    );
  }
  if (waits) return <p className="hint">Recording the messages of {name}…</p>;
  const recordEarlier = (): void => {
    // The cursor decides which stretch is recorded.
    seek({ step: Math.max(0, step - 1), phase: 0 });
    askWhy({ vertex, step });
  };
  return (
    <button type="button" className="link" onClick={reason === 'unwatched' ? () => traceVertex(vertex) : recordEarlier}>
      Walk further back from {name}
    </button>
  );
}

function Changes({ chain, recording }: { readonly chain: Chain; readonly recording: Recording }): ReactElement {
  const current = useMoment()?.step?.index;
  const [changes, more] = usePaged(chain.changes, 50);
  const { graph } = recording.scene;
  return (
    <>
      {changes.length > 0 && (
        <table aria-label="Causes" className="causes">
          <TableHead titles={['When', 'Vertex', 'Change', 'Because']} />
          <tbody>
            {changes.map(([key, change]) => (
              <tr key={key} aria-current={change.step.index === current}>
                <td>
                  <StepLink recording={recording} step={change.step} vertex={change.vertex} />
                </td>
                <th scope="row">{nameOf(graph, change.vertex)}</th>
                <td>
                  <Value of={change.before} digits={4} /> → <Value of={change.after} digits={4} />
                </td>
                <td>{because(change, graph)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {more || <Ending end={chain.end} graph={graph} />}
      {changes.length === 0 && chain.end.reason === 'start' && (
        <p className="hint">
          Nothing has changed it since. If a message should have, choose one of its edges in the Inspector, at the step
          when it was due: that says why none was sent.
        </p>
      )}
    </>
  );
}

export function WhyTool(): ReactElement {
  const chain = useChain();
  const recording = useMoment()?.recording;
  if (chain && recording) return <Changes chain={chain} recording={recording} />;
  return (
    <p className="hint">Select a vertex and press Why this value? to walk back through the messages that made it.</p>
  );
}
