import type { ReactElement } from 'react';
import { Panel } from '../../kit/Panel.tsx';
import { counted, formatCount } from '../../kit/text.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { useMoment } from '../../state/run/moment.ts';
import type { OpenRunFile } from '../../state/run/run-file.ts';
import { closeRunFile } from '../../state/run/run-file.ts';
import { Profile } from './ProfileView.tsx';
import { VertexHistory } from './VertexHistory.tsx';
import './run-file.css';

/** A run that the command recorded: its profile, and the vertices that it watched. */
export default function RunFileView({ name, run: { graphs, steps, spark, history } }: OpenRunFile): ReactElement {
  const moment = useMoment();
  const [{ numVertices, numEdges, edgePartitions }] = graphs;
  const close = (
    <button type="button" onClick={closeRunFile}>
      Close run
    </button>
  );
  return (
    <main className="run-file">
      <section className="profile" aria-label="Profile">
        {moment?.step && <Profile {...moment} step={moment.step} isFromFile />}
      </section>
      <Panel title="Recorded run" aside={close}>
        <p>
          <b>{name}</b>, from {spark ? `Spark ${spark.version}` : 'a local run'}: {countedVertices(numVertices)} and{' '}
          {counted(numEdges, 'edge')} in {counted(edgePartitions.length, 'partition')}.
        </p>
        {spark && (
          <p className="hint">A worker is the tasks of one partition. Spark's shuffles are not in their times.</p>
        )}
        {spark?.lost.map(({ executor, reason, step }) => (
          <p key={executor} className="problem">
            Executor {executor} was lost in superstep {formatCount(step)}: {reason}
          </p>
        ))}
        {spark && history.length === 0 && <p className="hint">No vertex was watched. Name some with --watch.</p>}
        {history.map((vertex) => (
          <VertexHistory key={vertex.id} history={vertex} steps={steps} current={moment?.step?.index ?? 0} />
        ))}
      </Panel>
    </main>
  );
}
