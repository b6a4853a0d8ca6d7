import { atPlace, messageOf, SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { snapshot } from '../values/copy.ts';
import { compareIds } from '../vertex-ids.ts';
import { type Check, type Hit, messageVariables, vertexVariables } from './types.ts';

type Condition = (...variables: unknown[]) => unknown;

interface CompiledCheck extends Check {
  readonly index: number;
  readonly holds: Condition;
}

/** Evaluates breakpoints and invariants on this worker's vertices and messages. */
export class Checker {
  readonly onVertices: readonly CompiledCheck[];
  readonly onMessages: readonly CompiledCheck[];
  private readonly checks: readonly Check[];
  private hits = new Map<number, Hit>();

  constructor(checks: readonly Check[]) {
    const compiled = checks.map((check, index) => ({ ...check, index, holds: compile(check) }));
    this.checks = checks;
    this.onVertices = compiled.filter(({ on }) => on === 'vertex');
    this.onMessages = compiled.filter(({ on }) => on === 'message');
  }

  checkVertex(id: VertexId, value: unknown, before: unknown, changed: boolean, msg: unknown, superstep: number): void {
    for (const check of this.onVertices) {
      if (!hits(check, [id, value, before, changed, msg, superstep], id, superstep)) continue;
      this.note({ check: check.index, phase: 'apply', vertex: id, value, count: 1 });
    }
  }

  checkMessage(
    msg: unknown,
    from: VertexId,
    to: VertexId,
    ends: readonly unknown[],
    attr: unknown,
    superstep: number,
  ): void {
    for (const check of this.onMessages) {
      if (!hits(check, [msg, from, to, ends[0], ends[1], attr, superstep], to, superstep)) continue;
      this.note({ check: check.index, phase: 'send', vertex: to, from, value: msg, count: 1 });
    }
  }

  /** This worker's hits since the last call. */
  takeHits(): Hit[] {
    const found = [...this.hits.values()];
    this.hits.clear();
    return found;
  }

  /** One hit per check, from the hits of all workers, in the order that they happen in a superstep. */
  join(found: readonly Hit[]): Hit[] {
    for (const hit of found) this.note(hit);
    return this.takeHits().sort((a, b) => a.phase.localeCompare(b.phase) || a.check - b.check);
  }

  /** The error that ends a run, if one of the hits broke an invariant. */
  violation(found: readonly Hit[], superstep: number): InvariantBroken | undefined {
    const hit = found.find(({ check }) => this.checks[check].kind === 'invariant');
    return hit && new InvariantBroken(this.checks[hit.check], hit, superstep);
  }

  private note(hit: Hit): void {
    const known = this.hits.get(hit.check);
    const isFirst = !known || (compareIds(hit.vertex, known.vertex) || compareIds(hit.from ?? 0, known.from ?? 0)) < 0;
    const first = isFirst ? { ...hit, value: snapshot(hit.value) } : known;
    this.hits.set(hit.check, { ...first, count: hit.count + (known?.count ?? 0) });
  }
}

export class InvariantBroken extends SuperstepError {
  readonly place: { readonly superstep: number; readonly vertex: VertexId; readonly invariant: number };

  constructor({ condition }: Check, { check, vertex, from }: Hit, superstep: number) {
    const where = from === undefined ? `on vertex ${vertex}` : `for a message from ${from} to ${vertex}`;
    super(`The invariant "${condition}" fails in superstep ${superstep} ${where}.`);
    this.place = { superstep, vertex, invariant: check };
  }
}

function compile({ kind, on, condition }: Check): Condition {
  try {
    const variables = on === 'vertex' ? vertexVariables : messageVariables;
    return new Function(...variables, `'use strict'; return (${condition}\n);`) as Condition;
  } catch (error) {
    throw new SuperstepError(`The ${kind} "${condition}" is not a JavaScript expression: ${messageOf(error)}`);
  }
}

function hits(check: CompiledCheck, variables: readonly unknown[], vertex: VertexId, superstep: number): boolean {
  try {
    return Boolean(check.holds(...variables)) === (check.kind === 'breakpoint');
  } catch (error) {
    throw atPlace(error, { functionName: `The ${check.kind} "${check.condition}"`, superstep, vertex });
  }
}
