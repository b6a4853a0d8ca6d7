// Runs during the build, so that the first screen shows a built-in's source without loading a parser.
// In an algorithm's `program.ts`, everything above `export default program;` uses only the public API.
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { outlineOf, parseSource } from './outline.ts';
import type { Outline } from './running-code.ts';

export interface Listing {
  /** Ready to run as a script. */
  readonly source: string;
  readonly lines: readonly (readonly (readonly [text: string, className: string])[])[];
  readonly outline: Outline;
}

const lastLine = '\nexport default program;\n';
const importStatement = /^import (type )?\{([^}]*)\} from '[^']*';\n/gm;
const comments = /\/\*[\s\S]*?\*\/|\/\/.*/g;

/** The part as a script: its imports become one from 'superstep', of the names that it uses. */
function asScript(part: string): string {
  const body = part.replace(importStatement, '').trimStart();
  const code = body.replace(comments, '');
  const names = [...part.matchAll(importStatement)]
    .flatMap(([, type = '', list]) => list.split(',').flatMap((name) => (name.trim() ? type + name.trim() : [])))
    .filter((name) => new RegExp(`(?<![\\w.'])${name.replace('type ', '')}\\b`).test(code));
  return `import { ${names.join(', ')} } from 'superstep';\n\n${body}`;
}

export function makeListing(file: string): Listing {
  const source = asScript(file.slice(0, file.indexOf(lastLine) + lastLine.length));
  const parsed = parseSource(source);
  const lines: [string, string][][] = [[]];
  highlightCode(
    source,
    parsed.tree,
    classHighlighter,
    (text, className) => lines.at(-1)?.push([text, className]),
    () => lines.push([]),
  );
  return { source, lines: lines.slice(0, -1), outline: outlineOf(parsed) };
}
