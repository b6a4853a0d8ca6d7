// Records Spark's answers into the folder given, or over the golden files.
import { join, resolve } from 'node:path';
import { moduleRoot, runMain } from './jvm.mjs';

const folder = resolve(process.argv[2] ?? join(moduleRoot, 'golden'));
try {
  // Thousands of tiny jobs end before the optimising compiler would pay for itself.
  runMain('superstep.oracle.Record', [folder], ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms1g', '-Xmx2g']);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
