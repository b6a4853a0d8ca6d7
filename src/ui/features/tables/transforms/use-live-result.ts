import { useMemo } from 'react';
import type { GraphData } from '../../../../engine/graph-data.ts';
import type { ColumnsTransform } from '../../../../tables/transform.ts';
import { tableJob } from '../../../../workers/browser/tables.ts';
import { useWork } from '../../../kit/use-work.ts';
import { programOf } from '../../../state/document/program.ts';
import { sameCells } from '../../../state/document/transforms.ts';
import { currentRun, useRun } from '../../../state/run/visible-run.ts';
import { besideOthers } from './column-names.ts';

/** The finished result, as the step that would keep it. Nothing if it is kept already, or has no row per vertex. */
export function useLiveResult(graph: GraphData): ColumnsTransform | undefined {
  const { program, partitioning } =
    useRun(({ recording, result }) => (result && recording?.scene.graph === graph ? recording : undefined)) ?? {};
  // Selecting a vertex may record the same run again, which is no reason to start over.
  const work = useMemo(() => {
    const { result } = currentRun();
    if (!program || !partitioning || !result) return undefined;
    return async (signal: AbortSignal): Promise<{ of: GraphData; step: ColumnsTransform } | undefined> => {
      const found = await tableJob(signal, 'resultFields', graph.ids, result);
      const ran = programOf(program);
      const stem = ran.kind === 'algorithm' ? ran.name.replaceAll('-', '_') : undefined;
      const named = found.map(({ name, values }) => ({
        name: name === 'value' ? (stem ?? 'result') : stem ? `${stem}_${name}` : name,
        values,
      }));
      const fresh = named.filter(
        ({ name, values }) =>
          !graph.vertexFields.some((field) => field.name.startsWith(name) && sameCells(field.values, values)),
      );
      if (fresh.length === 0) return undefined;
      const outputs = fresh.map((field) => found[named.indexOf(field)].name);
      const call = ran.kind === 'algorithm' ? { name: ran.name, params: ran.params, outputs } : undefined;
      const { title } = program.algorithm;
      return {
        of: graph,
        step: { kind: 'columns', from: 'result', title, ids: graph.ids, fields: besideOthers(fresh, graph), call },
      };
    };
  }, [graph, program, partitioning]);
  const { value, busy } = useWork(work);
  return !busy && value?.of === graph ? value.step : undefined;
}
