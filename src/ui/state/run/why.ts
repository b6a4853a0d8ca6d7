import { useMemo } from 'react';
import { create } from 'zustand';
import type { VertexId } from '../../../engine/graph-data.ts';
import { showTool, useDebugger } from '../view/debugger-tool.ts';
import { type Chain, type Question, walkBack } from './chain.ts';
import { useOutput } from './moment.ts';
import { useRun } from './visible-run.ts';

interface WhyState {
  readonly question?: Question;
  /** On a partly drawn graph, the vertices that the walk has reached. Each is brought in by another run. */
  readonly traced: readonly VertexId[];
}

export const useWhy = create<WhyState>(() => ({ traced: [] }));

export function askWhy(question: Question): void {
  useWhy.setState({ question, traced: [question.vertex] });
  showTool('why');
}

export function traceVertex(id: VertexId): void {
  useWhy.setState(({ traced }) => ({ traced: traced.includes(id) ? traced : [...traced, id] }));
}

export function forgetWhy(): void {
  if (useWhy.getState().question) useWhy.setState({ question: undefined, traced: [] });
}

/** The answer to the question, while its tool is open. */
export function useChain(): Chain | undefined {
  const isOpen = useDebugger(({ tool }) => tool === 'why');
  const question = useWhy((state) => state.question);
  const recording = useRun((state) => state.recording);
  const output = useOutput();
  return useMemo(
    () => (isOpen && question && recording?.steps.length ? walkBack(recording, question, output) : undefined),
    [isOpen, question, recording, output],
  );
}
