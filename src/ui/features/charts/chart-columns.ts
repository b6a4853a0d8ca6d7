import { useMemo } from 'react';
import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { holdsNumbers } from '../../../tables/columns.ts';
import { tally } from '../../../tables/tally.ts';
import { namesGroups, resultTransformOf } from '../../state/document/transforms.ts';

/** The vertex columns, the latest measure first. The degree is among them whether it was measured or not. */
export function useChartFields({ ids, src, dst, vertexFields }: GraphData): readonly Field[] {
  const degree = useMemo(
    () => ({ name: 'degree', values: Float64Array.from(tally(ids.length, src, dst)) }),
    [ids, src, dst],
  );
  return useMemo(() => {
    const measures = vertexFields.filter(({ name }) => resultTransformOf(name)).reverse();
    const others = vertexFields.filter((field) => !measures.includes(field));
    return [...measures, ...(vertexFields.some(({ name }) => name === degree.name) ? [] : [degree]), ...others];
  }, [vertexFields, degree]);
}

export function holdsAmounts(field: Field): boolean {
  return holdsNumbers(field) && !namesGroups(field.name);
}

/** The two that were chosen, or else the first ones. */
export function chosenPair(names: readonly string[], first?: string, second?: string): (string | undefined)[] {
  const one = names.find((name) => name === first) ?? names.find((name) => name !== second);
  return [one, names.find((name) => name === second) ?? names.find((name) => name !== one)];
}
