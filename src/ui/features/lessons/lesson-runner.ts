// Keeps the workbench on one setting of a lesson: sets it up, waits for its run, and notices when the user changes it.

import type { GraphData } from '../../../engine/graph-data.ts';
import { messageOf } from '../../kit/text.ts';
import { cancelLoading, useGraph } from '../../state/document/graph.ts';
import { setRecord, useLarge } from '../../state/document/large-graph.ts';
import { usePartitioning } from '../../state/document/partitioning.ts';
import { programOf, useProgram } from '../../state/document/program.ts';
import { clamp, end, sameCursor } from '../../state/run/cursor.ts';
import { cursorOf, runSoFar } from '../../state/run/cut-off.ts';
import { useRunFile } from '../../state/run/run-file.ts';
import { type Curtain, hangCurtain, type Run } from './curtain.ts';
import type { Changes } from './lesson-file.ts';
import type { Observed } from './readings.ts';
import { machineKey, pointAt, setUpGraph, setUpMachine, setUpProgram } from './set-up.ts';

export interface DirectorListener {
  /** The setting's run has been recorded, and is on screen. */
  onReady(observed: Observed): void;
  onAltered(isAltered: boolean): void;
  onProblem(problem: string): void;
}

interface Staged {
  readonly setting: Changes;
  readonly graph?: GraphData;
  readonly key: string;
}

function workbenchKey(): string {
  return (
    JSON.stringify([programOf(useProgram.getState()), useLarge.getState().record]) +
    machineKey(usePartitioning.getState())
  );
}

export class Director {
  private readonly listener: DirectorListener;
  private readonly curtain: Curtain;
  private readonly unsubscribes: readonly (() => void)[];
  private staged?: Staged;
  private wanted?: Changes;
  /** Set until the run of the staged setting has arrived. */
  private arrival?: { readonly isAnimated: boolean };
  private wasAltered = false;

  constructor(listener: DirectorListener) {
    this.listener = listener;
    this.curtain = hangCurtain((run) => this.visiblePart(run));
    const changed = (): void => {
      if (this.isAltered() === this.wasAltered) return;
      this.wasAltered = this.isAltered();
      listener.onAltered(this.wasAltered);
      this.curtain.refresh();
    };
    this.unsubscribes = [useGraph, useProgram, usePartitioning, useLarge].map((store) => store.subscribe(changed));
  }

  /** What is the same as in the setting before is left alone, so that it starts no new run. */
  async show(setting: Changes, isAnimated: boolean): Promise<void> {
    const before = this.isAltered() ? undefined : this.staged?.setting;
    const hasGraph =
      this.staged?.setting.graph === setting.graph && this.staged?.graph === useGraph.getState().graph?.data;
    this.wanted = setting;
    this.staged = undefined;
    this.wasAltered = false;
    cancelLoading();
    try {
      if (!hasGraph) {
        this.curtain.refresh();
        await setUpGraph(setting.graph);
        if (this.wanted !== setting) return;
      }
      if (!hasGraph || before?.program !== setting.program) setUpProgram(setting.program);
      setUpMachine(setting.machine);
      setRecord(true);
      this.staged = { setting, graph: useGraph.getState().graph?.data, key: workbenchKey() };
      this.arrival = { isAnimated };
      this.curtain.refresh();
    } catch (error) {
      this.listener.onProblem(messageOf(error));
    }
  }

  stop(): void {
    this.wanted = undefined;
    cancelLoading();
    for (const unsubscribe of this.unsubscribes) unsubscribe();
    this.curtain.remove();
  }

  private isAltered(): boolean {
    const { staged } = this;
    return staged !== undefined && (staged.graph !== useGraph.getState().graph?.data || staged.key !== workbenchKey());
  }

  /** An experiment of the user's own, or a run that they open from a file, is shown whole. */
  private visiblePart(run: Run): Run {
    const { recording, result } = run;
    if (!recording || this.isAltered() || useRunFile.getState().file) return run;
    const isCurrent =
      recording.stepped &&
      recording.scene.graph === this.staged?.graph &&
      recording.program === useProgram.getState() &&
      machineKey(recording.machine) === machineKey(usePartitioning.getState());
    if (isCurrent && recording.failure) {
      if (this.arrival) this.listener.onProblem(recording.failure.message);
      return run;
    }
    if (!this.staged || !isCurrent || !recording.complete || !result) return { recording: runSoFar(recording) };
    const { setting } = this.staged;
    try {
      const cursor = cursorOf(recording, setting.at);
      const { arrival } = this;
      this.arrival = undefined;
      // The cursor can move only once the screen has the steps that are returned here.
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
      return isWhole ? run : { recording: runSoFar(recording, cursor) };
    } catch (error) {
      this.listener.onProblem(messageOf(error));
      return run;
    }
  }
}
