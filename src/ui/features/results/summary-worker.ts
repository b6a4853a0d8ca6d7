import { serveJobs } from '../../../workers/browser/task.ts';
import { summarise } from './summarise.ts';

serveJobs({ summarise });
