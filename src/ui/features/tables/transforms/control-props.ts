import type { Pipeline } from '../../../state/document/graph.ts';

/** What the controls of one step are given. */
export interface ControlProps<Step> {
  readonly step: Step;
  readonly place: number;
  readonly pipeline: Pipeline;
}
