import { create } from 'zustand';
import { messageOf } from '../../kit/text.ts';
import type { Lesson } from '../../state/lessons/lesson-file.ts';
import { setInLesson } from '../../state/view/lesson-mode.ts';
import { LessonRunner } from './lesson-runner.ts';
import { type KeptRuns, type Observed, read } from './readings.ts';
import { setWorkAside } from './set-work-aside.ts';
import { settingAt } from './settings.ts';
import { describeAnswer, judge, type Prediction, type Verdict } from './verdict.ts';

export interface Progress {
  readonly lesson: Lesson;
  readonly page: number;
  /** These three are by page. A row holds a kept run's cells in the lesson's table. */
  readonly predictions: Readonly<Record<number, Prediction>>;
  readonly verdicts: Readonly<Record<number, Verdict>>;
  readonly rows: Readonly<Record<number, readonly string[]>>;
  readonly kept: KeptRuns;
  readonly isReady?: boolean;
  /** Whether the user has changed the graph, the program or the machine. */
  readonly isAltered?: boolean;
  readonly problem?: string;
}

export const useLesson = create<{ readonly progress?: Progress }>(() => ({}));

let runner: LessonRunner | undefined;
let restoreWork: (() => Promise<void>) | undefined;

function update(changes: Partial<Progress>): void {
  useLesson.setState(({ progress }) => ({ progress: progress && { ...progress, ...changes } }));
}

function onReady(observed: Observed): void {
  const { progress } = useLesson.getState();
  if (!progress) return;
  const { lesson, page, predictions, verdicts, rows } = progress;
  const { question, keepAs } = lesson.pages[page];
  const prediction = predictions[page];
  if (question && prediction)
    update({ verdicts: { ...verdicts, [page]: judge(question, prediction, observed, progress.kept) } });
  if (keepAs !== undefined && (prediction || !question)) {
    const kept = new Map(progress.kept).set(keepAs, observed);
    const cells = Object.values(lesson.table ?? {}).map((reading) =>
      describeAnswer(read(reading, observed, kept), observed.recording.scene.graph),
    );
    update({ kept, rows: { ...rows, [page]: cells } });
  }
  update({ isReady: true });
}

function show(isAnimated: boolean): void {
  update({ isReady: false, isAltered: false, problem: undefined });
  const { progress } = useLesson.getState();
  if (!progress) return;
  const { lesson, page, predictions } = progress;
  void runner?.show(settingAt(lesson, page, page in predictions), isAnimated);
}

export function turnTo(page: number): void {
  update({ page });
  show(false);
}

export function predict(prediction: Prediction): void {
  const { progress } = useLesson.getState();
  if (progress) update({ predictions: { ...progress.predictions, [progress.page]: prediction } });
  show(true);
}

/** From one lesson to another, the user's work stays set aside. */
export function startLesson(lesson: Lesson): void {
  restoreWork ??= setWorkAside();
  runner ??= new LessonRunner({
    onReady,
    onAltered: (isAltered) => update({ isAltered }),
    onProblem: (problem) => update({ problem: `This page cannot be shown. ${problem}` }),
  });
  useLesson.setState({ progress: { lesson, page: 0, predictions: {}, verdicts: {}, rows: {}, kept: new Map() } });
  setInLesson(true);
  show(false);
}

export async function leaveLesson(): Promise<void> {
  runner?.stop();
  runner = undefined;
  update({ isReady: false });
  try {
    await restoreWork?.();
    restoreWork = undefined;
    useLesson.setState({ progress: undefined });
    setInLesson(false);
  } catch (error) {
    update({ problem: `Your own work could not be brought back, so try again. ${messageOf(error)}` });
  }
}
