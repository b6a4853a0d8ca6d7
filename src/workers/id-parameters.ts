// A script declares no types, so `source=7` is the number 7. In a graph whose ids are strings or bigints, `id === source`
// would then be false for every vertex. This finds the parameters that a script uses as ids, and gives them the graph's kind.
import { parseScriptParameters } from '../engine/algorithms/parameters.ts';
import type { Params } from '../engine/define-pregel.ts';
import type { IdColumn } from '../engine/graph-data.ts';
import { runtime } from '../engine/runtime/runtime.ts';
import { positionOf } from '../engine/vertex-ids.ts';
import { describeUnknown, findVertex, type Named, nameColumnOf, verticesCalled } from '../engine/vertex-names.ts';
import type { ParameterTexts } from './job.ts';

const USUAL_NAME = /^(?:source|target|root|src|dst|origin|landmark|vertex|node|id|\w+(?:Id|Vertex|Node|_id))$/;
/** The first parameter of the functions that are given an id, whatever the script calls it. */
export const ID_ARGUMENT = /\b(?:init|vprog|vpred|apply|mapVertices)\s*(?::\s*(?:function\s*)?\(?|\(+)\s*(\w+)/g;

/** A parameter is an id if the script compares it with one, or if its name says so and the script does no sums with it. */
function usesAsId(source: string, name: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const aliases = Array.from(
    source.matchAll(
      new RegExp(`\\b${name}\\s*:\\s*(\\w+)\\s*[,}]|(\\w+)\\s*=\\s*\\w+\\.${name}\\s*(?:[;,\\n]|\\?\\?)`, 'g'),
    ),
    ([, renamed, assigned]) => renamed ?? assigned,
  );
  const parameter = `(?:\\w+\\.)?\\b(?:${[name, ...aliases].join('|')})\\b`;
  const idNames = Array.from(source.matchAll(ID_ARGUMENT), ([, id]) => id);
  const id = `(?:\\w+\\.)*\\b(?:${['id', 'vid', '\\w+Id', ...idNames].join('|')})\\b(?![.(])`;
  if (new RegExp(`${id}\\s*[!=]==\\s*${parameter}|${parameter}\\s*[!=]==\\s*${id}`).test(source)) return true;
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');
  return USUAL_NAME.test(name) && !new RegExp(`[-+*/%]\\s*${parameter}|${parameter}\\s*[-+*/%]`).test(code);
}

/**
 * The texts with the id in place of each name that the script uses as a vertex. That use is only a guess, so a text that
 * is no vertex's name is passed on as it is, with a warning.
 */
export function withIdsForNames(source: string, texts: ParameterTexts, graph: Named): ParameterTexts {
  if (!nameColumnOf(graph)) return texts;
  const named = Object.entries(texts).flatMap(([name, text]) => {
    if (text.trim() === '' || !usesAsId(source, name)) return [];
    if (verticesCalled(graph, text).length > 0)
      return [[name, String(graph.ids[findVertex(graph, name, text)])] as const];
    runtime.warn(describeUnknown(graph, name, text));
    return [];
  });
  return { ...texts, ...Object.fromEntries(named) };
}

export function typedParameters(source: string, texts: ParameterTexts, ids: IdColumn): Params {
  const asIds = Object.entries(texts).flatMap(([name, text]) => {
    const position = positionOf(ids, text);
    return position >= 0 && usesAsId(source, name) ? [[name, ids[position]] as const] : [];
  });
  return { ...parseScriptParameters(texts), ...Object.fromEntries(asIds) };
}
