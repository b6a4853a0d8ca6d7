import type { ReactElement } from 'react';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { formatCount } from '../../kit/text.ts';
import { useStepped } from '../../state/document/stepping.ts';
import { useMoment } from '../../state/run/moment.ts';
import { narrate } from '../../state/run/narrate.ts';
import { seek, usePlayback } from '../../state/run/playback.ts';
import type { Recording } from '../../state/run/recording.ts';
import { useRunFile } from '../../state/run/run-file.ts';
import { isGas, termOf, termsOf, turnOf } from '../../state/run/terms.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { useLessonMode } from '../../state/view/lesson-mode.ts';
import { RecordSwitch, WhyNoSteps } from './RecordSwitch.tsx';
import { Timeline } from './Timeline.tsx';
import { Transport } from './Transport.tsx';
import { usePlayer } from './use-player.ts';
import './playback.css';

/** `isHeld` is for a lesson, which does not give away how long the run is. */
function describePlace({ steps, complete }: Recording, step: StepRecord, isHeld: boolean): string {
  const among = (count: number, isAll: boolean): string =>
    isHeld && !isAll ? '' : ` of ${formatCount(count)}${isAll ? '' : '+'}`;
  if (step.kind !== 'superstep') return `Step ${formatCount(step.index + 1)}${among(steps.length, complete)}`;
  const last = steps.findLast(({ stage, kind }) => stage === step.stage && kind === 'superstep') ?? step;
  const all = among(turnOf(last).number, complete || last.end !== undefined);
  return `${isGas(step) ? 'Round' : 'Superstep'} ${formatCount(turnOf(step).number)}${all}`;
}

export function PlaybackBar(): ReactElement {
  usePlayer();
  const playing = usePlayback((state) => state.playing);
  const { recording, step, phase, finished } = useMoment() ?? {};
  const isExploring = useIsExploring();
  const stepped = useStepped();
  const isFromFile = useRunFile((state) => state.file !== undefined);
  const isInLesson = useLessonMode((mode) => mode.isInLesson);
  const now = recording && step && phase && { recording, step, phase, stage: recording.stages[step.stage].name };
  return (
    <section className="playback" aria-label="Playback">
      <Transport disabled={!stepped && !now} />
      {!isFromFile && <RecordSwitch />}
      <div role="status" aria-label="Superstep" aria-live={playing ? 'off' : 'polite'} className="playback-place">
        {now
          ? `${describePlace(now.recording, now.step, isInLesson)} · ${termOf(now.step, now.phase).name}`
          : stepped
            ? 'No steps yet'
            : 'No steps recorded'}
        {now && now.recording.stages.length > 1 && <span className="hint"> {now.stage}</span>}
      </div>
      <div className={`phases ${isGas(step) ? 'of-round' : ''}`}>
        {termsOf(step).map(([name, term]) => (
          <button
            key={name}
            type="button"
            title={term.meaning}
            aria-pressed={name === phase}
            disabled={!step?.phases.includes(name)}
            onClick={() => step && seek({ step: step.index, phase: step.phases.indexOf(name) })}
          >
            {term.name}
          </button>
        ))}
      </div>
      <p className="narration">
        {!now && !stepped && <WhyNoSteps />}
        {now &&
          (isExploring && finished
            ? `Play shows how ${now.recording.program.algorithm.title} comes about.`
            : narrate(now.step, now.phase, now.stage))}
      </p>
      {now && <Timeline recording={now.recording} step={now.step.index} phase={now.step.phases.indexOf(now.phase)} />}
    </section>
  );
}
