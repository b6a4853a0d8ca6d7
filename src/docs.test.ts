// The manual's links, names and tables agree with the code. docs.examples.test.ts runs its examples.
import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pages } from './cli/testing/manual.ts';
import { algorithms } from './engine/algorithms/registry.ts';
import * as library from './index.ts';

const manual = [...pages.values()].join('\n');
const named = (pattern) => [...new Set(Array.from(manual.matchAll(pattern), ([, name]) => name))];

it('every link between pages leads to a file, and to a heading where it names one', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const links = [...pages].flatMap(([page, text]) =>
    Array.from(
      text.matchAll(/\]\(([\w./#-]+)\)/g),
      ([, target]) => new URL(target, new URL(`../${page}`, import.meta.url)),
    ),
  );
  const leadsSomewhere = (link) =>
    existsSync(link) &&
    (!link.hash ||
      readFileSync(link, 'utf8')
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(link.hash.slice(1)));
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter((link) => !leadsSomewhere(link)).map(String)).toEqual([]);
});

it('every npm script and source file that the manual names exists', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [run, files] = [named(/npm run ([\w:]+)/g), named(/[` ]((?:src|scripts|e2e|bench|\.ci)\/[\w./-]+)`/g)];
  expect(Math.min(run.length, files.length)).toBeGreaterThan(5);
  expect(run.filter((name) => !(name in scripts))).toEqual([]);
  expect(files.filter((path) => !existsSync(path))).toEqual([]);
});

it('every flag of the command is in the manual', () => {
  const { flags } = JSON.parse(readFileSync('src/surface.snapshot.txt', 'utf8'));
  const inManual = named(/(--[\w-]+)/g);
  const all = Object.values(flags).flatMap((names) => names.split(' '));
  expect(all.filter((flag) => !inManual.includes(flag))).toEqual([]);
});

it('every export and every public method is in the manual', () => {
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
