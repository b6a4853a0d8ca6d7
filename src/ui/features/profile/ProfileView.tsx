import { type ReactElement, useMemo } from 'react';
import { allOptimisations } from '../../../engine/messaging/optimisations.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { Choice } from '../../kit/Choice.tsx';
import { SideRunProgress } from '../../render/widgets/SideRunProgress.tsx';
import { type Moment, useMoment } from '../../state/run/moment.ts';
import { figuresOf } from '../../state/side-runs/step-figures.ts';
import { useSideRuns } from '../../state/side-runs/use-side-runs.ts';
import { setViewOptions, useView } from '../../state/view/views.ts';
import { charts } from './charts.ts';
import { ExecutionNote } from './ExecutionNote.tsx';
import { describePlan, OptimisationSwitches, switchedOff } from './OptimisationSwitches.tsx';
import { StepChart } from './StepChart.tsx';
import { TrafficMatrix } from './TrafficMatrix.tsx';
import { WorkerTimes } from './WorkerTimes.tsx';
import './profile.css';

type Props = Moment & { readonly step: StepRecord; readonly isFromFile?: boolean };

export function Profile({ recording, graph, step, isFromFile }: Props): ReactElement {
  const scope = useView((state) => state.profileScope);
  const figures = useMemo(() => figuresOf(recording.steps), [recording.steps]);
  const thisStep = useMemo(() => [step], [step]);
  const inScope = scope === 'run' ? recording.steps : thisStep;
  const off = switchedOff(recording.partitioning.optimisations);
  const runs = useSideRuns(recording, off.length > 0 ? [{ optimisations: allOptimisations }] : []);
  const { measured, problem } = runs.outcomes.at(0) ?? {};
  return (
    <>
      <div className="plan">
        {off.length === 0 && !isFromFile && (
          <p className="hint">Switch an optimisation off to see the two runs overlaid.</p>
        )}
        {runs.status !== 'done' && <SideRunProgress runs={runs} subject="with all on" />}
        {problem && (
          <p role="alert" className="problem">
            The run with all on failed. {problem}
          </p>
        )}
        {measured && (
          <p className="hint">
            {describePlan(off)} <i className="swatch baseline" />
            <b>The line is the run with all on.</b>
          </p>
        )}
        <ExecutionNote steps={recording.steps} stages={recording.stages} />
      </div>
      <div className="step-charts">
        {charts.map((chart) => (
          <StepChart key={chart.title} chart={chart} figures={figures} baseline={measured?.figures} step={step.index} />
        ))}
      </div>
      <div className="breakdown">
        <WorkerTimes steps={inScope} numWorkers={graph.numWorkers}>
          <Choice
            label="Time and traffic of"
            value={scope}
            options={[
              ['step', 'This step'],
              ['run', 'Whole run'],
            ]}
            onChange={(profileScope) => setViewOptions({ profileScope })}
          />
        </WorkerTimes>
        <TrafficMatrix steps={inScope} />
      </div>
    </>
  );
}

export default function ProfileView(): ReactElement {
  const moment = useMoment();
  return (
    <div className="profile">
      <OptimisationSwitches />
      {moment?.step ? (
        <Profile {...moment} step={moment.step} />
      ) : (
        <p className="hint">No steps have been recorded yet.</p>
      )}
    </div>
  );
}
