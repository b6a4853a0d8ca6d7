import { applyTransforms } from '../../tables/apply-transforms.ts';
import { queryRows } from '../../tables/query.ts';
import { resultFields } from '../../tables/result-fields.ts';
import { summariseGraph } from '../../tables/summary.ts';
import { serveJobs } from './task.ts';

const jobs = { applyTransforms, queryRows, resultFields, summariseGraph };
export type TableJobs = typeof jobs;

serveJobs(jobs);
