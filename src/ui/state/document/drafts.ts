import { create } from 'zustand';
import type { Program } from '../../../workers/job.ts';
import { isRecord } from '../../kit/text.ts';
import { isText } from '../../kit/web-storage.ts';
import { useGraph } from './graph.ts';
import { runScript, setProgram, useProgram } from './program.ts';
import type { Script } from './script.ts';

/** The texts in the editor, run or not: the user's own script, and a copy for each built-in that was edited. */
export interface Drafts {
  readonly own?: string;
  readonly copies: Readonly<Record<string, string>>;
}

export function isDrafts(state: unknown): state is Drafts {
  const { own = '', copies } = isRecord(state) ? state : { copies: undefined };
  return isText(own) && isRecord(copies) && Object.values(copies).every(isText);
}

export const useDrafts = create<Drafts>(() => ({ copies: {} }));

export function draftOf({ own, copies }: Drafts, copyOf: string | undefined): string | undefined {
  return copyOf === undefined ? own : copies[copyOf];
}

export function setDraft(copyOf: string | undefined, text: string): void {
  useDrafts.setState(({ copies }) =>
    copyOf === undefined ? { own: text } : { copies: { ...copies, [copyOf]: text } },
  );
}

/** Opens the editor on a script and runs it. A draft that the user already has takes the place of `source`. */
export function openScript({ source, copyOf }: Script): void {
  const draft = draftOf(useDrafts.getState(), copyOf) ?? source;
  setDraft(copyOf, draft);
  runScript(useGraph.getState().graph?.data, { source: draft, copyOf });
}

export function runDraft(): void {
  const { script } = useProgram.getState();
  if (script) openScript(script);
}

/** Runs a program that comes from elsewhere. A script replaces the draft in the editor. */
export function loadProgram(program: Program): void {
  if (program.kind === 'script') setDraft(program.parametersOf, program.source);
  setProgram(program, useGraph.getState().graph?.data);
}
