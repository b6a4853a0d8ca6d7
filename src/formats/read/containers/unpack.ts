import { SuperstepError } from '../../../engine/errors.ts';
import { checkSize, LIMITS, sizeText } from '../../limits.ts';
import { damaged } from '../errors.ts';
import type { InputFile } from '../read-options.ts';

/** Deflate can grow data a thousand times, so this bounds one step's output at 32 MB. */
const STEP_BYTES = 1 << 15;

interface Decompressor {
  ondata(data: Uint8Array, final?: boolean): unknown;
  push(chunk: Uint8Array, final?: boolean): void;
}

export function checkGrowth(name: string, packedBytes: number, unpackedBytes: number): void {
  checkSize(name, unpackedBytes, LIMITS.fileBytes, 'unpacked data');
  if (unpackedBytes > Math.max(LIMITS.freelyUnpackedBytes, LIMITS.unpackRatio * packedBytes)) {
    throw new SuperstepError(
      `${name} unpacks to more than ${LIMITS.unpackRatio} times its size, which is the limit beyond ${sizeText(LIMITS.freelyUnpackedBytes)}. If you trust it, unpack it first.`,
    );
  }
}

/** Streams `packed` through a decompressor, within the limits. `onData` sees output as it is made. */
export async function* unpack(
  name: string,
  packed: ReturnType<InputFile['chunks']>,
  decompressor: Decompressor,
  { onData, isPartial }: { onData?: (data: Uint8Array) => void; isPartial?: boolean } = {},
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let [packedBytes, unpackedBytes] = [0, 0];
  decompressor.ondata = (data) => {
    unpackedBytes += data.length;
    checkGrowth(name, packedBytes, unpackedBytes);
    onData?.(data);
    ready.push(data);
  };
  const push = (step: Uint8Array, final: boolean): Uint8Array[] => {
    packedBytes += step.length;
    try {
      decompressor.push(step, final);
    } catch (error) {
      throw error instanceof SuperstepError ? error : damaged(name, 'archive', error);
    }
    return ready.splice(0);
  };
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += STEP_BYTES) yield* push(chunk.subarray(at, at + STEP_BYTES), false);
  }
  if (!isPartial) yield* push(new Uint8Array(0), true);
}
