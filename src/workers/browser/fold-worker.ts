import { fold } from '../layout/fold.ts';
import { serveJobs } from './task.ts';

serveJobs({ fold });
