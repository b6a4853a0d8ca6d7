// The manual's examples run, and its tables agree with the code.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transform } from 'sucrase';
import { expect, it } from 'vitest';
import { command } from './cli/testing/command.ts';
import { algorithms } from './engine/algorithms/registry.ts';
import * as library from './index.ts';

const pages = new Map(
  [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ].map((path) => [path, readFileSync(path, 'utf8')]),
);

function blocks(language) {
  return [...pages].flatMap(([page, text]) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n([\\s\\S]*?)^\`\`\``, 'gm'))].map(([, code], number) => ({
      page,
      number,
      code,
    })),
  );
}

it.each(blocks('ts'))('example $number of $page runs, and gives what it says', async ({ code }) => {
  const asserting = code.replace(/^(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);');
  const compiled = transform(asserting, { transforms: ['typescript', 'imports'] }).code;
  const require = (name) => (name === 'superstep' ? library : createRequire(import.meta.url)(name));
  const exports = {};
  await new Function('exports', 'require', 'expect', `return (async () => {${compiled}\n})()`)(
    exports,
    require,
    expect,
  );
  if (!exports.default) return;
  const result = exports.default(await library.GraphLoader.load('1 2 5\n2 3 1\n3 1 2\n'), { source: 1 });
  expect(result instanceof library.Graph ? result.numVertices : (result.length ?? result.count())).toBeGreaterThan(0);
});

const commands = blocks('sh').flatMap(({ code }) =>
  code
    .split('\n')
    .filter((line) => /^superstep (run|info) .*public\/datasets/.test(line) && !line.includes('--master')),
);
it.each(commands)('%s', (line) => {
  const printed = execFileSync(process.execPath, [command, ...line.split(' ').slice(1)], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  expect(printed.trim().split('\n').length).toBeGreaterThan(2);
});

it('every link between pages leads somewhere', () => {
  const links = [...pages].flatMap(([page, text]) =>
    [...text.matchAll(/\]\(([\w./-]+\.\w+)[)#]/g)].map(
      ([, target]) => new URL(target, new URL(`../${page}`, import.meta.url)),
    ),
  );
  for (const link of links) expect(() => readFileSync(link)).not.toThrow();
});

it('every export and every public method is in the manual', () => {
  const manual = [...pages.values()].join('\n');
  const declared = ['graph', 'edge', 'tables/table', 'tables/vertex-table', 'tables/edge-table'].flatMap((file) => {
    const source = readFileSync(`src/engine/${file}.ts`, 'utf8').replace(/@internal[\s\S]*?\*\/\n.*/g, '');
    return [...source.matchAll(/^ {2}(?:static |get |override )?(?!constructor|if|for|return)(\w+)[(<]/gm)].map(
      ([, name]) => name,
    );
  });
  expect(declared.length).toBeGreaterThan(70);
  expect([...Object.keys(library), ...declared].filter((name) => !new RegExp(`[\`. ]${name}\\b`).test(manual))).toEqual(
    [],
  );
});

it('the list of algorithms is the registry’s', async () => {
  const describe = (parameter) => {
    const choices = parameter.choices
      ? ` One of ${parameter.choices.map((choice) => `\`${choice}\``).join(', ')}.`
      : '';
    return `| \`${parameter.name}\` | ${parameter.required ? 'required' : (parameter.default ?? '')} | ${parameter.description}${choices} |`;
  };
  const sections = algorithms.map(({ name, summary, conventions, parameters }) => {
    const table =
      parameters.length > 0
        ? `\n| Parameter | Default | Meaning |\n|---|---|---|\n${parameters.map(describe).join('\n')}\n`
        : '';
    return `\n### \`${name}\`\n\n${summary} ${conventions}\n${table}`;
  });
  const page = pages
    .get('docs/algorithms.md')
    .replace(
      /(<!-- From the registry.*\n)[\s\S]*(<!-- End)/,
      (_, start, end) => `${start}${sections.join('')}\n${end}`,
    );
  await expect(page).toMatchFileSnapshot('../docs/algorithms.md');
});
