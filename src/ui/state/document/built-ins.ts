// The build replaces this module by its value, so the page does without the engine code that the registry brings.
import type { Descriptor } from '../../../engine/algorithms/descriptor.ts';
import { algorithms } from '../../../engine/algorithms/registry.ts';

/** What the screen needs to know of a program, built in or not. */
export type Description = Omit<Descriptor, 'run'>;

export const builtIns: readonly Description[] = algorithms.map(
  ({ name, title, summary, conventions, parameters, output, maxSteppedEdges }) => ({
    name,
    title,
    summary,
    conventions,
    parameters,
    output,
    maxSteppedEdges,
  }),
);
