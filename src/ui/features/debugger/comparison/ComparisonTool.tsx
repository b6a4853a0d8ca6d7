import type { ReactElement } from 'react';
import type { Program } from '../../../../workers/job.ts';
import { TableHead } from '../../../kit/TableHead.tsx';
import { counted } from '../../../kit/text.ts';
import { usePaged } from '../../../kit/use-paged.tsx';
import { ValueTree } from '../../../kit/ValueTree.tsx';
import { StepLink } from '../../../render/widgets/StepLink.tsx';
import { VertexLink } from '../../../render/widgets/VertexLink.tsx';
import { programOf } from '../../../state/document/program.ts';
import { countedVertices } from '../../../state/document/vertex-names.ts';
import type { Recording } from '../../../state/run/recording.ts';
import { stepName } from '../../../state/run/step-name.ts';
import { useRun } from '../../../state/run/visible-run.ts';
import type { Comparison } from './compare-runs.ts';
import { compareWithBaseline, setBaseline, useComparison } from './comparison-store.ts';

const sideNames = ['The baseline', 'This run'];

function describeProgram(program: Program): string {
  const params = Object.entries(program.params).flatMap(([name, text]) => (text ? `${name} = ${text}` : []));
  return [program.kind === 'script' ? 'a script' : program.name, ...params].join(', ');
}

function Outcome({
  outcome,
  recording,
}: {
  readonly outcome: Comparison;
  readonly recording: Recording;
}): ReactElement {
  const { sides, parting } = outcome;
  const [differences, more] = usePaged(parting?.differences ?? [], 20);
  const lengths = sides.map(({ steps }) => counted(steps.length, 'step'));
  const failures = sides.map(({ failure }, side) => failure && `${sideNames[side]} failed: ${failure}`).filter(Boolean);
  const names = parting?.steps.map((step, side) => stepName(sides[side], step));
  const step = parting && recording.steps[parting.steps[1].index];
  return (
    <>
      {failures.length > 0 && <p className="problem">{failures.join('\n')}</p>}
      {!parting && (
        <p>
          No vertex differs. The baseline has {lengths[0]}, and this run {lengths[1]}.
        </p>
      )}
      {parting && names && (
        <>
          <p>
            The runs part at {step ? <StepLink recording={recording} step={step} /> : names[1]}
            {names[0] !== names[1] && ` (the baseline's ${names[0]})`}, on {countedVertices(parting.differences.length)}
            .
          </p>
          <table aria-label="Differences">
            <TableHead titles={['Vertex', ...sideNames]} />
            <tbody>
              {differences.map(([key, { id, values }]) => (
                <tr key={key}>
                  <th scope="row">
                    <VertexLink graph={recording.scene.graph} id={id} />
                  </th>
                  {sideNames.map((name, side) => (
                    <td key={name}>
                      <ValueTree of={values[side]} digits={17} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {more}
        </>
      )}
    </>
  );
}

export function ComparisonTool(): ReactElement {
  const { baseline, subject, outcome, problem } = useComparison();
  // A recording without steps or a failure is a placeholder for the run to come.
  const recording = useRun(({ recording: shown }) => (shown?.steps.length || shown?.failure ? shown : undefined));
  const isCurrent = subject && subject.program === recording?.program && subject.scene.graph === recording.scene.graph;
  const busy = subject && !outcome && !problem;
  return (
    <>
      <div className="tool-row">
        <button
          type="button"
          disabled={!recording}
          onClick={() => recording && setBaseline(programOf(recording.program))}
        >
          Keep as baseline
        </button>
        {busy ? (
          <button type="button" onClick={() => setBaseline(baseline)}>
            Stop comparing
          </button>
        ) : (
          <button
            type="button"
            disabled={!baseline || !recording}
            onClick={() => recording && compareWithBaseline(recording)}
          >
            Compare with baseline
          </button>
        )}
        {busy && <progress aria-label="Comparing" />}
        {baseline && <span className="hint">Baseline: {describeProgram(baseline)}</span>}
      </div>
      {isCurrent && problem && <p className="problem">{problem}</p>}
      {isCurrent && outcome ? (
        <Outcome outcome={outcome} recording={recording} />
      ) : (
        <p className="hint">
          Keep a run, change the code or a parameter, and compare. Every vertex counts, drawn or not.
        </p>
      )}
    </>
  );
}
