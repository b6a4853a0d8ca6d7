import { create } from 'zustand';
import type { Descriptor, Parameter } from '../../engine/algorithms/descriptor.ts';
import { algorithms } from '../../engine/algorithms/registry.ts';
import type { GraphData, VertexId } from '../../engine/graph-data.ts';
import type { ParameterTexts } from '../../workers/job.ts';

export interface Suggestion {
  readonly algorithm: string;
  readonly params: ParameterTexts;
}

export interface ProgramState {
  readonly algorithm: Descriptor;
  readonly params: ParameterTexts;
}

function named(name: string): Descriptor {
  return algorithms.find((algorithm) => algorithm.name === name) ?? algorithms[0];
}

/** The user's own last choice, which carries over to the next file. */
let preferred = 'pagerank';

export const useProgram = create<ProgramState>(() => ({ algorithm: named(preferred), params: {} }));

export function takesVertices(parameter: Parameter): parameter is Parameter & { readonly required: boolean } {
  return parameter.type === 'vertex' || parameter.type === 'vertices';
}

/** A required vertex starts as the first edge's source, so that every algorithm runs as soon as it is chosen. */
function setProgram(graph: GraphData | undefined, name: string, given: ParameterTexts): void {
  const algorithm = named(name);
  const first = String(graph?.ids[graph.src[0] ?? 0] ?? '');
  const required = algorithm.parameters.filter((parameter) => takesVertices(parameter) && parameter.required);
  const params = { ...Object.fromEntries(required.map((parameter) => [parameter.name, first])), ...given };
  useProgram.setState({ algorithm, params });
}

export function startProgram(graph: GraphData, suggestion?: Suggestion): void {
  setProgram(graph, suggestion?.algorithm ?? preferred, suggestion?.params ?? {});
}

export function chooseAlgorithm(graph: GraphData | undefined, name: string): void {
  preferred = name;
  const { params } = useProgram.getState();
  // A source that the user picked is worth keeping from one search to the next.
  const kept = named(name).parameters.filter((p) => takesVertices(p) && p.required && params[p.name]);
  setProgram(graph, name, Object.fromEntries(kept.map((parameter) => [parameter.name, params[parameter.name]])));
}

/** Two parameters where one replaces the other cannot both be given, so typing in one clears the other. */
export function setParameter(name: string, text: string): void {
  useProgram.setState(({ algorithm, params }) => {
    const next = { ...params, [name]: text };
    for (const parameter of algorithm.parameters) {
      if (!('replaces' in parameter) || !parameter.replaces) continue;
      if (parameter.name === name) delete next[parameter.replaces];
      if (parameter.replaces === name) delete next[parameter.name];
    }
    return { params: next };
  });
}

function idTexts(parameter: Parameter, params: ParameterTexts): string[] {
  const text = params[parameter.name] ?? '';
  return (parameter.type === 'vertices' ? text.split(',') : [text]).map((part) => part.trim()).filter(Boolean);
}

export function giveVertex(name: string, id: VertexId): void {
  const { algorithm, params } = useProgram.getState();
  const parameter = algorithm.parameters.find((candidate) => candidate.name === name);
  if (!parameter) return;
  const others = parameter.type === 'vertices' ? idTexts(parameter, params) : [];
  setParameter(name, [...new Set([...others, String(id)])].join(','));
}

/** The ids, as typed, of the vertices that the parameters name. */
export function namedVertices({ algorithm, params }: ProgramState): string[] {
  return algorithm.parameters.filter(takesVertices).flatMap((parameter) => idTexts(parameter, params));
}
