import { goldenFolder, readGoldenFile } from './testing/golden-files.ts';
import { replay } from './testing/replay.ts';

replay((name) => readGoldenFile(goldenFolder, name));
