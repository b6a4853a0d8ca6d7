// What makes a run that succeeds look wrong. Each function gives a warning's text, or nothing.

import { findAlgorithm } from '../engine/algorithms/registry.ts';
import { longRun } from '../engine/debugging/diagnosis.ts';
import { formatValue } from '../engine/values/format.ts';
import { plural } from '../formats/read/notes.ts';
import type { JobResult, Program } from '../workers/job.ts';

/** For a graph that has weights. */
export function warningAboutWeights(program: Program): string | undefined {
  if (program.kind === 'script' || 'weighted' in program.params) return undefined;
  const weighted = findAlgorithm(program.name).parameters.find(({ name }) => name === 'weighted');
  if (weighted?.type !== 'boolean' || weighted.default) return undefined;
  return `${program.name} ignores the weights without --param weighted=true.`;
}

export function warningAboutLength(program: Program, superstep: number, numVertices: number): string | undefined {
  if (program.kind !== 'script' || superstep < longRun + numVertices) return undefined;
  return (
    `${program.filename} is past superstep ${longRun.toLocaleString('en-US')} on ${plural(numVertices, 'vertex', 'vertices')}, ` +
    'and may never end: check when it stops sending, or set maxIterations. Ctrl+C stops it.'
  );
}

export function warningAboutResult(program: Program, { columns }: Pick<JobResult, 'columns'>): string | undefined {
  const [ids, ...fields] = columns;
  if (program.kind !== 'script' || ids?.name !== 'id' || ids.values.length === 0) return undefined;
  for (const field of fields) {
    const values = field.values as readonly unknown[];
    const row = values.findIndex(Number.isNaN);
    if (row >= 0) {
      return (
        `"${field.name}" is NaN for the id ${formatValue(ids.values[row])}. ` +
        'NaN comes from 0 / 0, Infinity - Infinity or arithmetic on undefined, such as a missing initialMsg.'
      );
    }
    if (fields.length > 1) continue;
    if (values.every((value) => value === undefined))
      return 'Every value is undefined. Does each function return its value?';
    if (values.every((value) => value === Infinity))
      return 'Every value is Infinity. If the program starts from a vertex, does the graph have that id?';
  }
  return undefined;
}
