// Keeps the workbench on one setting of a lesson: sets it up, waits for its run, and notices when the user changes it.

import type { GraphData } from '../../../engine/graph-data.ts';
import { messageOf } from '../../kit/text.ts';
import { cancelLoading, useGraph } from '../../state/document/graph.ts';
import { setRecord, useLargeGraph } from '../../state/document/large-graph.ts';
import { usePartitioning } from '../../state/document/partitioning.ts';
import { programOf, useProgram } from '../../state/document/program.ts';
import type { Changes } from '../../state/lessons/lesson-file.ts';
import { clamp, end, sameCursor } from '../../state/run/cursor.ts';
import type { CutOff } from '../../state/run/cut-off.ts';
import { setCutOff } from '../../state/run/cut-off.ts';
import type { RunState } from '../../state/run/run.ts';
import { useWholeRun } from '../../state/run/run.ts';
import { useRunFile } from '../../state/run/run-file.ts';
import { cursorOf } from './cursor-of.ts';
import type { Observed } from './readings.ts';
import { partitioningKey, pointAt, setUpGraph, setUpPartitioning, setUpProgram } from './set-up.ts';

export interface RunnerListener {
  /** The setting's run has been recorded, and is on screen. */
  onReady(observed: Observed): void;
  onAltered(isAltered: boolean): void;
  onProblem(problem: string): void;
}

interface Applied {
  readonly setting: Changes;
  readonly graph?: GraphData;
  readonly key: string;
}

function workbenchKey(): string {
  return (
    JSON.stringify([programOf(useProgram.getState()), useLargeGraph.getState().record]) +
    partitioningKey(usePartitioning.getState())
  );
}

export class LessonRunner {
  private readonly listener: RunnerListener;
  private readonly unsubscribes: readonly (() => void)[];
  private applied?: Applied;
  private wanted?: Changes;
  /** Set until the run of the applied setting has arrived. */
  private arrival?: { readonly isAnimated: boolean };
  private wasAltered = false;

  constructor(listener: RunnerListener) {
    this.listener = listener;
    const changed = (): void => {
      if (this.isAltered() === this.wasAltered) return;
      this.wasAltered = this.isAltered();
      listener.onAltered(this.wasAltered);
      this.updateCutOff();
    };
    this.unsubscribes = [
      ...[useGraph, useProgram, usePartitioning, useLargeGraph].map((store) => store.subscribe(changed)),
      useWholeRun.subscribe(({ recording }, before) => recording !== before.recording && this.updateCutOff()),
    ];
  }

  /** What is the same as in the setting before is left alone, so that it starts no new run. */
  async show(setting: Changes, isAnimated: boolean): Promise<void> {
    const before = this.isAltered() ? undefined : this.applied?.setting;
    const hasGraph =
      this.applied?.setting.graph === setting.graph && this.applied?.graph === useGraph.getState().graph?.data;
    this.wanted = setting;
    this.applied = undefined;
    this.wasAltered = false;
    cancelLoading();
    try {
      if (!hasGraph) {
        this.updateCutOff();
        await setUpGraph(setting.graph);
        if (this.wanted !== setting) return;
      }
      if (!hasGraph || before?.program !== setting.program) setUpProgram(setting.program);
      setUpPartitioning(setting.machine);
      setRecord(true);
      this.applied = { setting, graph: useGraph.getState().graph?.data, key: workbenchKey() };
      this.arrival = { isAnimated };
      this.updateCutOff();
    } catch (error) {
      this.listener.onProblem(messageOf(error));
    }
  }

  stop(): void {
    this.wanted = undefined;
    cancelLoading();
    for (const unsubscribe of this.unsubscribes) unsubscribe();
    setCutOff(undefined);
  }

  private isAltered(): boolean {
    const { applied } = this;
    return (
      applied !== undefined && (applied.graph !== useGraph.getState().graph?.data || applied.key !== workbenchKey())
    );
  }

  private updateCutOff(): void {
    setCutOff(this.cutOffFor(useWholeRun.getState()));
  }

  /** An experiment of the user's own, or a run that they open from a file, is shown whole. */
  private cutOffFor({ recording, result }: RunState): CutOff | undefined {
    if (this.isAltered() || useRunFile.getState().file) return undefined;
    if (!recording) return {};
    const isCurrent =
      recording.stepped &&
      recording.scene.graph === this.applied?.graph &&
      recording.program === useProgram.getState() &&
      partitioningKey(recording.partitioning) === partitioningKey(usePartitioning.getState());
    if (isCurrent && recording.failure) {
      if (this.arrival) this.listener.onProblem(recording.failure.message);
      return { recording };
    }
    if (!this.applied || !isCurrent || !recording.complete || !result) return {};
    const { setting } = this.applied;
    try {
      const cursor = cursorOf(recording, setting.at);
      const { arrival } = this;
      this.arrival = undefined;
      // The cursor can move only once the screen has the steps that this cut-off lets through.
      queueMicrotask(() => {
        if (!arrival || this.wanted !== setting) return;
        try {
          pointAt(setting, recording, cursor, arrival.isAnimated);
          this.listener.onReady({ recording, result, step: recording.steps[cursor.step] });
        } catch (error) {
          this.listener.onProblem(messageOf(error));
        }
      });
      const isWhole = setting.wholeRun || sameCursor(cursor, clamp(recording.steps, end));
      return { recording, until: isWhole ? undefined : cursor };
    } catch (error) {
      this.listener.onProblem(messageOf(error));
      return { recording };
    }
  }
}
