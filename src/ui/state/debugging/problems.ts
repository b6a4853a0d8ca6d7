import type { Finding } from '../../../engine/debugging/types.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import type { Recording } from '../run/recording.ts';

export function findingsOf(recording: Recording | undefined): (Finding & { readonly step: StepRecord })[] {
  return recording?.steps.flatMap((step) => step.findings?.map((finding) => ({ ...finding, step })) ?? []) ?? [];
}

/** The failure, if it has a place in the user's code or on the graph. Any other is a notice over the canvas. */
export function placedFailure(recording: Recording | undefined): Recording['failure'] {
  const { line, functionName, invariant } = recording?.failure?.place ?? {};
  return (line ?? functionName ?? invariant) === undefined ? undefined : recording?.failure;
}
