import { checkInteger, checkOptions } from '../../checks.ts';

export interface SamplingOptions {
  /** Estimates from this many random sources. */
  readonly samples?: number;
  readonly seed?: number;
}

/** `others` are the names of the method's other options. */
export function checkSampling(method: string, options: SamplingOptions, others: readonly string[] = []): void {
  checkOptions(method, options, ['samples', 'seed', ...others]);
  if (options.samples !== undefined) checkInteger('samples', options.samples, 1);
  checkInteger('seed', options.seed ?? 0);
}
