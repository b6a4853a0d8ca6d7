import { OctagonX, TriangleAlert } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { FindingKind } from '../../../engine/debugging/types.ts';
import { ValueTree } from '../../kit/ValueTree.tsx';
import { EdgeLink } from '../../render/widgets/EdgeLink.tsx';
import { StepLink } from '../../render/widgets/StepLink.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { findingsOf, placedFailure } from '../../state/debugging/problems.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Recording } from '../../state/run/recording.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { askWhy } from '../../state/run/why.ts';

const titles: Readonly<Record<FindingKind, string>> = {
  'not-commutative': 'Merge is not commutative',
  'not-associative': 'Merge is not associative',
  mutation: 'Value changed in place',
  nan: 'NaN',
  oscillation: 'Values oscillate',
  endless: 'Does not converge',
  limit: 'Iteration limit',
};

interface Props {
  readonly recording: Recording;
  readonly failure: NonNullable<Recording['failure']>;
}

function Failure({ recording: { steps, scene }, failure: { message, place } }: Props): ReactElement {
  const { vertex, edge, args = {}, invariant, superstep } = place;
  const last = steps.at(-1);
  const hit = last?.hits?.find(({ check }) => check === invariant);
  // A message was made from its sender's value.
  const suspect = hit?.from ?? vertex ?? edge?.srcId;
  const facts = hit ? { [hit.phase === 'send' ? 'msg' : 'value']: hit.value } : args;
  return (
    <li className="failed">
      <OctagonX size={16} aria-label="Error" />
      <div>
        <p role="alert">{message}</p>
        <div className="tool-row">
          {edge && <EdgeLink graph={scene.graph} edge={edge} />}
          {vertex !== undefined && <VertexLink graph={scene.graph} id={vertex} />}
          {last && suspect !== undefined && (
            <button type="button" className="link" onClick={() => askWhy({ vertex: suspect, step: last.index })}>
              Walk back from {nameOf(scene.graph, suspect)}
            </button>
          )}
          {!hit && last && superstep !== undefined && (
            <span className="hint">The timeline ends with the last step that finished.</span>
          )}
        </div>
        <dl className="facts">
          {Object.entries(facts).map(([name, value]) => (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>
                <ValueTree of={value} />
              </dd>
            </Fragment>
          ))}
        </dl>
      </div>
    </li>
  );
}

export function ProblemsTool(): ReactElement {
  const recording = useRun((state) => state.recording);
  const [failure, findings] = [placedFailure(recording), findingsOf(recording)];
  if (!recording || (!failure && findings.length === 0)) {
    const skipped = recording && !recording.diagnose;
    return (
      <p className="hint">{skipped ? 'Built-ins are not examined on a graph this large.' : 'No problems found.'}</p>
    );
  }
  return (
    <ul className="problems">
      {failure && <Failure recording={recording} failure={failure} />}
      {findings.map(({ kind, message, step, vertex }) => (
        <li key={`${kind}${step.index}`}>
          <TriangleAlert size={16} aria-label="Warning" />
          <p>
            <strong>{titles[kind]}</strong> in{' '}
            <StepLink
              recording={recording}
              step={step}
              vertex={vertex}
              phase={kind.startsWith('not-') ? 'merge' : 'apply'}
            />
            <br />
            {message}
          </p>
        </li>
      ))}
    </ul>
  );
}
