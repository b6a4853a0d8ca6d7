import { EdgeTriplet } from '../edge.ts';
import { atPlace, type ProgramPlace, SuperstepError } from '../errors.ts';
import { runtime } from '../runtime/runtime.ts';
import { widen } from '../values/column.ts';
import { copyValue, ownCopy } from '../values/copy.ts';
import { equalValues } from '../values/equal.ts';
import { checkMerged } from './reducers.ts';
import { sendFlags } from './send-flags.ts';
import { ACTIVE, VALUE } from './shuffle-block.loops.ts';

/** All that a specialised loop may use from outside its own text. */
const helpers = {
  atPlace,
  checkMerged,
  copyValue,
  equalValues,
  ownCopy,
  widen,
  EdgeTriplet,
  SuperstepError,
  runtime: runtime as { locate?: () => ProgramPlace },
  sendFlags,
  ACTIVE,
  VALUE,
};

export type LoopHelpers = typeof helpers;
type LoopFactory<Loop> = (helpers: LoopHelpers) => Loop;

const cacheSize = 200;
const cache = new Map<string, unknown>();
let copies = 0;

/**
 * A copy of a hot loop for one program. The JIT inlines a user's function only at a call site that has seen no other,
 * so a loop shared by all programs would slow down with each new one. `factory` must not refer to anything outside itself.
 */
export function specialise<Loop>(factory: LoopFactory<Loop>, ...userFunctions: unknown[]): Loop {
  const key = [factory.name, ...userFunctions].join('\0');
  const loop = (cache.get(key) as Loop | undefined) ?? compile(factory)(helpers);
  cache.delete(key);
  cache.set(key, loop);
  if (cache.size > cacheSize) cache.delete(cache.keys().next().value as string);
  return loop;
}

/** A partition's own copy of a loop must be compiled and warmed up, which pays after this many edges. */
export const ownLoopLimits = { fromEdges: 1_000_000 };

/** A copy for one partition, which is not kept. The JIT builds the partition's arrays into its code. */
export function specialiseAlone<Loop>(factory: LoopFactory<Loop>): Loop {
  return compile(factory)(helpers);
}

/** After a script is compiled again, functions with the old text are new functions to the JIT. */
export function forgetSpecialisedLoops(): void {
  cache.clear();
}

function compile<Loop>(factory: LoopFactory<Loop>): LoopFactory<Loop> {
  try {
    // The number keeps the JIT from sharing code between copies with equal text.
    return new Function(`'use strict'; return ${factory} // ${copies++}`)() as LoopFactory<Loop>;
  } catch {
    // A content security policy forbids compiling: the shared loop gives the same answers.
    return factory;
  }
}
