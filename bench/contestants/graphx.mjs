import { runMain } from '../../spark/scripts/jvm.mjs';

await runMain(
  'superstep.bench.GraphXContestant',
  [process.argv[2]],
  ['-Xms6g', '-Xmx14g', '-Xss64m', '-XX:+UseParallelGC'],
);
