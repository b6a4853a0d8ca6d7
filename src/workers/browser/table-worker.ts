import { looksUndirected } from '../../engine/summary/one-way.ts';
import { summarise } from '../../engine/summary/summarise.ts';
import { applyTransforms, histogramAfter } from '../../tables/apply-transforms.ts';
import { crossTableOf } from '../../tables/cross-table.ts';
import { numberedGroups } from '../../tables/grouping.ts';
import { histogramOf } from '../../tables/histogram.ts';
import { neighboursOf, shortestPath } from '../../tables/paths.ts';
import { sidesOf } from '../../tables/projection.ts';
import { queryRows } from '../../tables/query.ts';
import { resultFields } from '../../tables/result-fields.ts';
import { scatterOf } from '../../tables/scatter.ts';
import { summariseGraph } from '../../tables/summary.ts';
import { serveJobs } from './task.ts';

const jobs = {
  applyTransforms,
  crossTableOf,
  histogramAfter,
  histogramOf,
  neighboursOf,
  numberedGroups,
  queryRows,
  looksUndirected,
  resultFields,
  scatterOf,
  shortestPath,
  sidesOf,
  summarise,
  summariseGraph,
};
export type TableJobs = typeof jobs;

serveJobs(jobs);
