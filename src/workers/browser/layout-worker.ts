import { layOut } from '../layout/lay-out.ts';
import { serveTask } from './task.ts';

serveTask(layOut);
