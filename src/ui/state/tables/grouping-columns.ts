import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { namesGroups, resultTransformOf } from '../document/transforms.ts';

const sampleSize = 1000;

/** Whether a sample of the cells repeats itself, and has no fractions. */
export function looksLikeGroups({ values }: Field): boolean {
  const stride = Math.ceil(values.length / sampleSize);
  const sample = Array.from({ length: Math.ceil(values.length / stride) }, (_, place) => values[place * stride]);
  const distinct = new Set(sample.filter((cell) => cell !== null));
  const hasFractions = [...distinct].some((cell) => typeof cell === 'number' && !Number.isInteger(cell));
  return !hasFractions && distinct.size > 1 && distinct.size <= Math.max(2, sample.length / 2);
}

/** The vertex columns, those that most likely name groups first. */
export function groupingColumns({ vertexFields }: GraphData): string[] {
  const rank = (field: Field): number =>
    namesGroups(field.name) ? 0 : resultTransformOf(field.name) ? 3 : looksLikeGroups(field) ? 1 : 2;
  const ranks = new Map(vertexFields.map((field) => [field, rank(field)]));
  return [...ranks].sort(([, a], [, b]) => a - b).map(([{ name }]) => name);
}
