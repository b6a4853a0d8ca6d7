import { useMemo } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { sameCells } from '../../../tables/columns.ts';
import type { ColumnsTransform } from '../../../tables/transform.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { useWork } from '../../kit/use-work.ts';
import { programOf } from '../document/program.ts';
import { currentRun, useRun } from '../run/visible-run.ts';
import { useShownMeasure } from '../view/shown-measure.ts';
import { besideOthers } from './column-names.ts';

/**
 * The finished result, as the step that would keep it. Nothing if it is kept already, has no row per vertex, or
 * has given its place in Results to a measure.
 */
export function useLiveResult(graph: GraphData): { readonly live?: ColumnsTransform; readonly busy: boolean } {
  const isReplaced = useShownMeasure() !== undefined;
  const { program, partitioning } =
    useRun(({ recording, result }) => (result && recording?.scene.graph === graph ? recording : undefined)) ?? {};
  // Selecting a vertex may record the same run again, which is no reason to start over.
  const work = useMemo(() => {
    const { result } = currentRun();
    if (!program || !partitioning || !result || isReplaced) return undefined;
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
          !graph.vertexFields.some(
            (field) => field.name.toLowerCase().startsWith(name) && sameCells(field.values, values),
          ),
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
  }, [graph, program, partitioning, isReplaced]);
  const { value, busy } = useWork(work);
  return { live: !busy && value?.of === graph ? value.step : undefined, busy };
}
