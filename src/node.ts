// `superstep/node`: the part of the library that needs files and threads.
export { type RunOptions, type RunResult, run } from './cli/library-run.ts';
