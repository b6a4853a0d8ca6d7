import type { GraphData } from '../../../engine/graph-data.ts';
import { type RunFile, readRunFile } from '../../../formats/read/run-file/run-file.ts';
import { messageOf } from '../../kit/text.ts';
import { cancelLoading, showProblem } from '../document/graph.ts';
import { useProgram } from '../document/program.ts';
import { rewind } from './playback.ts';
import { type Recording, startRecording } from './recording.ts';
import { discardRun, showRecording } from './run.ts';
import { useRunFile } from './run-file.ts';

const none = new Int32Array();
const noGraph: GraphData = { ids: [], src: none, dst: none, directed: true, vertexFields: [], edgeFields: [] };

/** The file holds counters, and nothing to draw. */
function recordingOf({ graphs, stages, steps, recoveries }: RunFile): Recording {
  const layout = { points: new Map(), edgeCount: 0, given: false, drawnIn: false };
  const scene = { graph: noGraph, layout, drawn: [], whole: false };
  const request = {
    scene,
    program: useProgram.getState(),
    partitioning: {},
    watched: [],
    checks: [],
    diagnose: false,
    stepped: true,
  };
  return { ...startRecording(request, 0), graphs, stages, steps, recoveries, complete: true };
}

export async function openRunFile(file: File): Promise<void> {
  try {
    const run = readRunFile(await file.text());
    cancelLoading();
    showProblem(undefined);
    discardRun(false);
    useRunFile.setState({ file: { name: file.name, run } });
    showRecording(recordingOf(run));
    rewind();
  } catch (error) {
    showProblem(`Could not open ${file.name}: ${messageOf(error)}`);
  }
}
