import type { GraphData } from '../../../engine/graph-data.ts';
import { sameEdges } from '../../../tables/columns.ts';
import { useAnswer } from './answer.ts';
import { useWholeRun } from './run.ts';
import { useScene } from './scene.ts';

/** A column that comes or goes changes nothing for a built-in that names none, so its finished run is not made again. */
export function carryRunOver(graph: GraphData): void {
  const [{ scene: before }, { recording, status }] = [useScene.getState(), useWholeRun.getState()];
  if (!before || before.graph === graph || !sameEdges(before.graph, graph)) return;
  const scene = { ...before, graph, framedAs: before.framedAs ?? before.layout };
  useScene.setState({ scene });
  if (status !== 'done' || recording?.scene !== before) return;
  const { script, algorithm } = recording.program;
  if (script || algorithm.parameters.some(({ type, name }) => type === 'column' && recording.program.params[name]))
    return;
  useWholeRun.setState({ recording: { ...recording, scene } });
  useAnswer.setState(({ answer }) => ({ answer: answer?.graph === before.graph ? { ...answer, graph } : answer }));
}
