import type { ReactElement, ReactNode } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { JobResult } from '../../../workers/job.ts';
import { Panel } from '../../kit/Panel.tsx';
import { TableHead } from '../../kit/TableHead.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { Value } from '../../kit/Value.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { findingsOf } from '../../state/debugging/problems.ts';
import type { Description } from '../../state/document/built-ins.ts';
import { useMoment, useOutput } from '../../state/run/moment.ts';
import { runToEnd } from '../../state/run/playback.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { showView } from '../../state/view/views.ts';
import { headline } from './headline.ts';
import { ResultRows } from './ResultRows.tsx';
import { useSummary } from './use-summary.ts';
import './results.css';

/** Results describe the end of the run, while the canvas may still show its start. */
function ShowEnd(): ReactNode {
  const moment = useMoment();
  return (
    moment?.step &&
    !moment.last && (
      <button
        type="button"
        className="link"
        title="Go to the end of the run (End)"
        onClick={() => {
          runToEnd();
          showView('graph');
        }}
      >
        Show on the graph
      </button>
    )
  );
}

interface Props {
  readonly result: JobResult;
  readonly graph: GraphData;
  readonly algorithm: Description;
}

function Outcome({ result, graph, algorithm: { conventions } }: Props): ReactElement {
  const output = useOutput();
  const { value: summary, problem } = useSummary(result, output);
  if (!summary) return <p className={problem ? 'problem' : 'hint'}>{problem ?? 'Summarising…'}</p>;
  const grouped = summary.kind === 'groups';
  return (
    <>
      <div className="headline">
        <h3>{headline(summary, output, result.rowCount)}</h3>
        <ShowEnd />
      </div>
      {result.figures?.map(({ label, value }) => (
        <p key={label}>
          {label}: <Value of={value} digits={4} />
        </p>
      ))}
      <table className={grouped ? 'groups' : 'ranking'} aria-label={grouped ? 'Largest groups' : 'Top vertices'}>
        <TableHead titles={grouped ? ['First vertex', output.label, 'Vertices'] : ['Vertex', output.label]} />
        <tbody>
          {summary.top.map((row, rank) => (
            <tr key={row.id}>
              <th scope="row">
                <VertexLink graph={graph} id={row.id} />
              </th>
              <td>
                <Value of={row.value} />
              </td>
              {grouped && <td>{formatCount(summary.top[rank].size)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {summary.top.length < result.rowCount && (
        <p>
          <button type="button" className="link" onClick={() => showView('tables')}>
            See every vertex
          </button>
        </p>
      )}
      <p className="hint">{conventions}</p>
    </>
  );
}

/** A run that is done has no result on screen only while a lesson holds it back. */
const withoutResult: Readonly<Partial<Record<string, string>>> = {
  running: 'Running…',
  failed: 'The run failed, so there is no result.',
  done: 'Held back until the lesson reaches the end of the run.',
};

export function ResultsPanel(): ReactElement {
  const { result, recording, status, warnings } = useRun();
  // A result that was cut short says so beside its numbers.
  const limits = findingsOf(recording).flatMap(({ kind, message }) => (kind === 'limit' ? message : []));
  const cost = result && `${counted(result.workers, 'worker')}, ${formatCount(Math.ceil(result.milliseconds))} ms`;
  return (
    <Panel title="Results" className="results" aside={<span className="hint">{cost}</span>}>
      {[...new Set([...warnings, ...limits])].map((warning) => (
        <p key={warning} className="problem">
          {warning}
        </p>
      ))}
      {result?.kind === 'rows' ? (
        <ResultRows result={result} />
      ) : result && recording ? (
        <Outcome result={result} graph={recording.scene.graph} algorithm={recording.program.algorithm} />
      ) : (
        <p className="hint">{withoutResult[status] ?? 'No result yet.'}</p>
      )}
    </Panel>
  );
}
