import { checkChoice, checkFunction, checkLimit, checkOptions } from '../../../engine/checks.ts';
import { type EdgeDirection, edgeDirections } from '../../../engine/edge.ts';
import { SuperstepError } from '../../../engine/errors.ts';
import { pregelOptionNames } from '../../../engine/messaging/pregel.ts';
import { mergeOf } from '../../../engine/messaging/reducers.ts';
import { sidesOf } from '../../../engine/messaging/replicated-view.ts';
import { DST, SRC } from '../../../engine/storage/edge-partition.ts';
import { isObject } from '../../../engine/values/kinds.ts';
import type { VertexProgram } from './load.ts';

/** What the JVM must know of a program to drive it. */
export interface Outline {
  readonly activeDirection: EdgeDirection;
  readonly maxIterations: number;
  readonly readsSrc: boolean;
  readonly readsDst: boolean;
  readonly hasInitEdge: boolean;
}

const maxJavaInt = 2 ** 31 - 1;

/** Makes the checks that a local run makes. */
export function outlineOf(program: VertexProgram): Outline {
  if (!isObject(program)) {
    throw new SuperstepError('The function given to definePregel must return the program: (params) => ({ … }).');
  }
  const { init, initEdge, ...options } = program;
  checkOptions('pregel', options, pregelOptionNames);
  for (const name of ['init', 'vprog', 'sendMsg'] as const) checkFunction(name, program[name]);
  mergeOf(program.mergeMsg);
  const sides = sidesOf(program.tripletFields);
  return {
    activeDirection: checkChoice('activeDirection', program.activeDirection ?? 'either', edgeDirections),
    maxIterations: Math.min(checkLimit('maxIterations', program.maxIterations), maxJavaInt),
    readsSrc: (sides & SRC) !== 0,
    readsDst: (sides & DST) !== 0,
    hasInitEdge: Boolean(initEdge),
  };
}
