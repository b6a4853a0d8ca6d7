/** The parts of GraphX's plan that can be switched off, to see what each saves. No switch changes an answer. */
export interface Optimisations {
  /** Off: every value is shipped again in every superstep. */
  readonly incrementalShipping: boolean;
  /** Off: every edge is looked at in every superstep. */
  readonly indexScan: boolean;
  /** Off: both sides of each edge are shipped, whatever `tripletFields` says. */
  readonly joinElimination: boolean;
  /** Off: every message travels to its target's owner by itself. */
  readonly localCombining: boolean;
}

export const allOptimisations: Optimisations = {
  incrementalShipping: true,
  indexScan: true,
  joinElimination: true,
  localCombining: true,
};
