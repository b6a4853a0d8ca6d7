import { goldenFolder, readSheet } from './testing/recordings.ts';
import { replay } from './testing/replay.ts';

replay((name) => readSheet(goldenFolder, name));
