import { replay } from './testing/replay.ts';
import { goldenFolder, readSheet } from './testing/sheets.ts';

replay((name) => readSheet(goldenFolder, name));
