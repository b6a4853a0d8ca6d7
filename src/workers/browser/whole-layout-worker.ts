import { layOutWhole } from '../layout/whole/lay-out-whole.ts';
import { serveTask } from './task.ts';

serveTask(layOutWhole);
