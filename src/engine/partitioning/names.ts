// The strategies' names. The app's first screen lists them, and must not load the code behind them.

export const strategyNames = [
  'EdgePartition1D',
  'EdgePartition2D',
  'RandomVertexCut',
  'CanonicalRandomVertexCut',
] as const;

export type StrategyName = (typeof strategyNames)[number];

const wholeGraphNames = ['InputOrder', 'EdgeCut', 'DegreeBasedHashing', 'HDRF'] as const;

export const loadStrategyNames = [...strategyNames, ...wholeGraphNames] as const;
export type LoadStrategyName = (typeof loadStrategyNames)[number];
