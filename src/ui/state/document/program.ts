import { create } from 'zustand';
import type { Parameter } from '../../../engine/algorithms/descriptor.ts';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { verticesCalled } from '../../../engine/vertex-names.ts';
import type { ParameterTexts, Program } from '../../../workers/job.ts';
import { builtIns, type Description } from './built-ins.ts';
import { describeScript, type Script, scriptFilename } from './script.ts';

export interface Suggestion {
  readonly algorithm: string;
  readonly params: ParameterTexts;
}

/** The program that runs. What is being typed is in the draft store. */
export interface ProgramState {
  /** The built-in, or what can be said of the script. */
  readonly algorithm: Description;
  readonly params: ParameterTexts;
  readonly script?: Script;
}

function named(name: string): Description {
  return builtIns.find((algorithm) => algorithm.name === name) ?? builtIns[0];
}

/** The user's own last choice, which carries over to the next file. */
let preferred = 'pagerank';

export const useProgram = create<ProgramState>(() => ({ algorithm: named(preferred), params: {} }));

/** The program as plain data: what the workers are given, and what `setProgram` takes back. */
export function programOf({ algorithm, params, script }: ProgramState): Program {
  if (!script) return { kind: 'algorithm', name: algorithm.name, params };
  const given = algorithm.parameters.filter(({ name }) => params[name]).map(({ name }) => [name, params[name]]);
  const { source, copyOf } = script;
  return { kind: 'script', source, filename: scriptFilename, params: Object.fromEntries(given), parametersOf: copyOf };
}

export function takesVertices(parameter: Parameter): parameter is Parameter & { readonly required: boolean } {
  return parameter.type === 'vertex' || parameter.type === 'vertices';
}

/** Runs a program. With a graph, a required vertex starts as the first edge's source, so that it runs at once. */
export function setProgram(program: Program, graph?: GraphData): void {
  const script = program.kind === 'script' ? { source: program.source, copyOf: program.parametersOf } : undefined;
  const algorithm =
    program.kind === 'script' ? describeScript(program.source, program.parametersOf) : named(program.name);
  const first = String(graph?.ids[graph.src[0] ?? 0] ?? '');
  const required = algorithm.parameters.filter((parameter) => takesVertices(parameter) && parameter.required);
  const params = { ...Object.fromEntries(required.map((parameter) => [parameter.name, first])), ...program.params };
  useProgram.setState({ algorithm, params, script });
}

/** For a new graph. A script stays, with the parameters that name no vertex. */
export function startProgram(graph: GraphData, suggestion?: Suggestion): void {
  const state = useProgram.getState();
  if (!state.script) {
    setProgram(
      { kind: 'algorithm', name: suggestion?.algorithm ?? preferred, params: suggestion?.params ?? {} },
      graph,
    );
    return;
  }
  const texts = state.algorithm.parameters.map((parameter) => {
    const from = takesVertices(parameter) ? suggestion?.params : state.params;
    return [parameter.name, from?.[parameter.name]];
  });
  setProgram({ ...programOf(state), params: Object.fromEntries(texts.filter(([, text]) => text)) }, graph);
}

export function chooseAlgorithm(graph: GraphData | undefined, name: string): void {
  preferred = name;
  const { params } = useProgram.getState();
  // A source that the user picked is worth keeping from one search to the next.
  const kept = named(name).parameters.filter((p) => takesVertices(p) && p.required && params[p.name]);
  setProgram({ kind: 'algorithm', name, params: Object.fromEntries(kept.map((p) => [p.name, params[p.name]])) }, graph);
}

export function runScript(graph: GraphData | undefined, { source, copyOf }: Script): void {
  const { params } = useProgram.getState();
  setProgram({ kind: 'script', source, filename: scriptFilename, params, parametersOf: copyOf }, graph);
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

/** The ids, as text, of the vertices that the parameters give by id or by name. */
export function namedVertices({ algorithm, params }: ProgramState, graph: GraphData | undefined): string[] {
  const texts = algorithm.parameters.filter(takesVertices).flatMap((parameter) => idTexts(parameter, params));
  return graph
    ? texts.flatMap((text) =>
        verticesCalled(graph, text)
          .slice(0, 1)
          .map((vertex) => String(graph.ids[vertex])),
      )
    : [];
}

/** A parameter that names a vertex which is gone starts afresh. */
export function forgetMissingVertices(data: GraphData): void {
  const state = useProgram.getState();
  const params = { ...state.params };
  for (const { name, type } of state.algorithm.parameters.filter(takesVertices)) {
    const ids = type === 'vertices' ? params[name]?.split(',') : [params[name]];
    if (ids?.some((id) => id && verticesCalled(data, id).length === 0)) delete params[name];
  }
  if (Object.keys(params).length < Object.keys(state.params).length) setProgram(programOf({ ...state, params }), data);
}
