import type { Field } from '../../../engine/graph-data.ts';
import { useExploring } from '../document/exploring.ts';
import { useGraph } from '../document/graph.ts';
import { useIsExploring } from './arrangement.ts';

/** The column that Results shows in place of the run. Debug always shows the run. */
export function useShownMeasure(): Field | undefined {
  const [isExploring, name] = [useIsExploring(), useExploring(({ measure }) => measure)];
  return useGraph(({ graph }) =>
    isExploring ? graph?.data.vertexFields.find((field) => field.name === name) : undefined,
  );
}
