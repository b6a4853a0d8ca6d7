import type { Parameter } from '../../../engine/algorithms/descriptor.ts';
import { builtIns, type Description } from './built-ins.ts';

export interface Script {
  readonly source: string;
  /** The built-in that it began as, whose parameters it takes. */
  readonly copyOf?: string;
}

export const scriptFilename = 'script.ts';

const comments = /\/\*[\s\S]*?\*\/|(?<!:)\/\/.*/g;
const read = /\bparams\??\.([A-Za-z_$][\w$]*)/g;
/** `const { a } = params`, `definePregel(({ a }) => …` and `export default (graph, { a }) => …`. */
const destructured = [
  /\{([^{}]*)\}\s*=\s*params\b/g,
  /\bdefine\w+(?:<[^()]*>)?\(\s*\(\s*\{([^{}]*)\}/g,
  /\bexport default[^(]*\([^(){}]*,\s*\{([^{}]*)\}/g,
];

/** A script declares no parameters, so its form has a field for each name that it reads from `params`. */
export function parameterNames(source: string): string[] {
  const code = source.replace(comments, '');
  const listed = destructured
    .flatMap((pattern) => [...code.matchAll(pattern)])
    .flatMap(([, names]) => names.split(',').flatMap((name) => name.match(/^\s*([A-Za-z_$][\w$]*)/)?.[1] ?? []));
  return [...new Set([...[...code.matchAll(read)].map(([, name]) => name), ...listed])];
}

function parameterNamed(name: string): Parameter {
  const base = { name, label: name, description: `params.${name}: a number, true, false or text.` };
  return /^(source|target|root)(Id)?$/.test(name)
    ? { ...base, type: 'vertex', required: true }
    : { ...base, type: 'number' };
}

export function describeScript(source: string, copyOf?: string): Description {
  const original = builtIns.find(({ name }) => name === copyOf);
  const declared = original?.parameters ?? [];
  const added = parameterNames(source).filter((name) => !declared.some((parameter) => parameter.name === name));
  return {
    name: 'script',
    title: original?.title ?? 'Script',
    summary: '',
    conventions: '',
    parameters: [...declared, ...added.map(parameterNamed)],
    output: original?.output ?? { label: 'Value', kind: 'quantity' },
  };
}

/** Only a script that is one `definePregel` lets a test call its functions one by one. */
export function isVertexProgram(source: string): boolean {
  const name = source.match(/^\s*export default (\w+)/m)?.[1];
  return (
    name === 'definePregel' || (name !== undefined && new RegExp(`\\b${name}\\s*=\\s*definePregel\\b`).test(source))
  );
}
