// Turns what a user typed into typed parameters.
import { checkChoice, checkInteger, checkNumber } from '../checks.ts';
import type { Params } from '../define-pregel.ts';
import { SuperstepError } from '../errors.ts';
import { findVertex, type Named, verticesCalled } from '../vertex-names.ts';
import type { Parameter, ParameterValue } from './descriptor.ts';

type Texts = Readonly<Record<string, string>>;

const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Without a graph, vertices and columns stay text: that checks all else before a file is read. */
export function parseParameters(
  parameters: readonly Parameter[],
  texts: Texts,
  graph?: Named,
): Record<string, ParameterValue> {
  const names = parameters.map(({ name }) => name);
  const given = new Map(Object.entries(texts).filter(([, text]) => text.trim() !== ''));
  const unknown = [...given.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new SuperstepError(
      `There is no parameter "${unknown}". ${names.length > 0 ? `Use ${names.join(', ')}.` : 'This takes none.'}`,
    );
  }
  const values: Record<string, ParameterValue> = {};
  for (const parameter of parameters) {
    const text = given.get(parameter.name);
    if (text !== undefined) values[parameter.name] = parse(parameter, text, graph);
    else if ('default' in parameter) values[parameter.name] = parameter.default;
    else if ('required' in parameter && parameter.required) {
      throw new SuperstepError(`${parameter.name} is required. ${parameter.description}`);
    }
  }
  for (const parameter of parameters) {
    if (!('replaces' in parameter) || parameter.replaces === undefined || !given.has(parameter.name)) continue;
    if (given.has(parameter.replaces))
      throw new SuperstepError(`Give ${parameter.replaces} or ${parameter.name}, not both.`);
    delete values[parameter.replaces];
  }
  return values;
}

function parse(parameter: Parameter, text: string, graph: Named | undefined): ParameterValue {
  const { name } = parameter;
  const trimmed = text.trim();
  switch (parameter.type) {
    case 'number':
    case 'integer': {
      const check = parameter.type === 'number' ? checkNumber : checkInteger;
      return check(name, decimal.test(trimmed) ? Number(trimmed) : trimmed, parameter.min, parameter.max);
    }
    case 'boolean':
      return checkChoice(name, trimmed.toLowerCase(), ['true', 'false']) === 'true';
    case 'choice':
      return checkChoice(name, trimmed, parameter.choices);
    case 'vertex':
      return graph ? graph.ids[findVertex(graph, name, text)] : text;
    case 'vertices': {
      if (!graph) return text;
      // An id or a name may itself hold a comma.
      const items = verticesCalled(graph, text).length > 0 ? [text] : text.split(',');
      return [...new Set(items.map((item) => graph.ids[findVertex(graph, name, item)]))];
    }
    case 'column':
      if (!graph || graph.vertexFields.some((field) => field.name === text)) return text;
      throw new SuperstepError(
        `${name}: the vertices have no column "${text}". They have ${graph.vertexFields.map((field) => field.name).join(', ') || 'none'}.`,
      );
  }
}

/**
 * A script declares no types, so its parameters go by their look: numbers, `true` and `false`, and otherwise text.
 * What a number would not keep (`007`, 19 digits) stays text or becomes a bigint, so that it still equals its vertex id.
 */
export function parseScriptParameters(texts: Texts): Params {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, scriptValue(text)]));
}

function scriptValue(text: string): Params[string] {
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^-?Infinity$/.test(text)) return Number(text);
  if (!decimal.test(text) || /^[+-]?0\d/.test(text)) return text;
  const isLong = /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text));
  return isLong ? BigInt(text) : Number(text);
}
