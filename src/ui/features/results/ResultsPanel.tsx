import type { ReactElement, ReactNode } from 'react';
import { weightFieldOf } from '../../../engine/weights.ts';
import { Panel } from '../../kit/Panel.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { findingsOf } from '../../state/debugging/problems.ts';
import { useGraph } from '../../state/document/graph.ts';
import { useProgram } from '../../state/document/program.ts';
import { useMoment, useOutput } from '../../state/run/moment.ts';
import { runToEnd } from '../../state/run/playback.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { showView } from '../../state/view/views.ts';
import { Outcome } from './Outcome.tsx';
import { ResultRows } from './ResultRows.tsx';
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

/** A run that is done has no result on screen only while a lesson holds it back. */
const withoutResult: Readonly<Partial<Record<string, string>>> = {
  running: 'Running…',
  failed: 'The run failed, so there is no result.',
  done: 'Held back until the lesson reaches the end of the run.',
};

export function ResultsPanel(): ReactElement {
  const output = useOutput();
  const hasWeights = useGraph(({ graph }) => graph !== undefined && weightFieldOf(graph.data) !== undefined);
  const title = useProgram(({ algorithm, params }) => {
    const weighted = algorithm.parameters.find(({ name }) => name === 'weighted');
    const isIgnored = weighted?.type === 'boolean' && (params.weighted || String(weighted.default)) === 'false';
    return `${algorithm.title}${hasWeights && isIgnored ? ', unweighted' : ''}`;
  });
  const isExploring = useIsExploring();
  const { result, recording, status, warnings } = useRun();
  // A result that was cut short says so beside its numbers.
  const limits = findingsOf(recording).flatMap(({ kind, message }) => (kind === 'limit' ? message : []));
  const cost = result && `${counted(result.workers, 'worker')}, ${formatCount(Math.ceil(result.milliseconds))} ms`;
  return (
    <Panel title="Results" className="results" aside={<span className="hint">{isExploring ? title : cost}</span>}>
      {[...new Set([...warnings, ...limits])].map((warning) => (
        <p key={warning} className="problem">
          {warning}
        </p>
      ))}
      {result?.kind === 'rows' ? (
        <ResultRows result={result} />
      ) : result && recording ? (
        <Outcome
          result={result}
          graph={recording.scene.graph}
          output={output}
          conventions={recording.program.algorithm.conventions}
        >
          <ShowEnd />
        </Outcome>
      ) : (
        <p className="hint">{withoutResult[status] ?? 'No result yet.'}</p>
      )}
    </Panel>
  );
}
