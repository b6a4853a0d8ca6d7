import { serveJobs } from '../../../workers/browser/task.ts';
import { edgeMarksOf } from './edge-marks.ts';

serveJobs({ edgeMarksOf });
