import { useMemo, useRef } from 'react';
import { sameCells } from '../../../../tables/columns.ts';
import type { Binning, Histogram } from '../../../../tables/histogram.ts';
import { type ColumnRef, keepsRows } from '../../../../tables/transform.ts';
import { tableJob } from '../../../../workers/browser/tables.ts';
import { type Outcome, useWork } from '../../../kit/use-work.ts';
import type { Pipeline } from '../../../state/document/graph.ts';

/** Of the column as the step at `place` finds it. It is not counted again when that step or a later one changes. */
export function useStepHistogram(
  { opened, transforms }: Pipeline,
  place: number,
  { of, field }: ColumnRef,
  { numBins, time, asGroups }: Binning,
): Outcome<Histogram> {
  const kept = useRef(transforms.slice(0, place));
  if (!sameCells(kept.current, transforms.slice(0, place))) kept.current = transforms.slice(0, place);
  const before = kept.current;
  return useWork(
    useMemo(
      () => (signal: AbortSignal) =>
        tableJob(
          signal,
          'histogramAfter',
          before.every(keepsRows)
            ? { ...opened, edgeFields: opened.edgeFields.filter(({ name }) => name === field) }
            : opened,
          before,
          { of, field },
          { numBins, time, asGroups },
        ),
      [opened, before, of, field, numBins, time, asGroups],
    ),
  );
}
