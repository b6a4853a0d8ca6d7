import type { Program } from '../workers/job.ts';
import { warningsAboutParams } from './script-params.ts';
import { warn } from './terminal.ts';

/** Finds what faults it can in a script without running it, so that they need not wait for a large file. */
export async function checkScript(program: Program): Promise<void> {
  if (program.kind !== 'script') return;
  const { source, filename, params } = program;
  const { parse } = await import('@babel/parser');
  let module: ReturnType<typeof parse>['program'];
  try {
    module = parse(source, { sourceType: 'module', plugins: ['typescript'] }).program;
  } catch {
    // The compiler that the workers use is more lenient, so a script is refused only if that fails too.
    const { compile } = await import('../workers/script.ts');
    const { withPlaceInScript } = await import('./script-errors.ts');
    return void withPlaceInScript(() => compile(source, filename));
  }
  for (const warning of warningsAboutParams(module, filename, Object.keys(params))) warn(warning);
}
