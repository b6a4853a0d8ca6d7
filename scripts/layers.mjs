// Holds the app's imports to its layers. Type imports, lazy imports and style sheets count as well.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Each layer may import those that stand before it. */
const layers = ['kit', 'state', 'render', 'features', 'app'];

/** An import is a pair of paths, from and to, relative to `src/ui`. */
export function importsOf(path, source) {
  const specifiers = source.matchAll(/(?:\bfrom|\bimport|\bimport\(|\bURL\()\s*['"](\.[^'"]*)['"]/g);
  return [...specifiers].map(([, specifier]) => [path, posix.join(posix.dirname(path), specifier)]);
}

function layerFault([from, to]) {
  const [[layer, feature], [otherLayer, otherFeature]] = [from.split('/'), to.split('/')];
  if (from === 'main.tsx') return undefined;
  if (!layers.includes(layer)) return `${from} is in none of the layers: ${layers.join(', ')}.`;
  if (layer === 'kit' && otherLayer === '..' && !to.startsWith('../engine/values/'))
    return `${from} imports ${to}, but the kit knows nothing of graphs.`;
  if (layers.indexOf(otherLayer) > layers.indexOf(layer)) return `${from} imports ${to}, which is in a higher layer.`;
  if (layer === 'features' && otherLayer === layer && feature !== otherFeature)
    return `${from} imports ${to}, which belongs to another feature.`;
  return undefined;
}

/** One message for each import that closes a circle of folders. */
function cycleFaults(imports) {
  const faults = [];
  const finished = new Set();
  const visit = (folder, trail) => {
    for (const step of imports.filter(([from]) => posix.dirname(from) === folder)) {
      const next = posix.dirname(step[1]);
      if (next === folder || finished.has(next)) continue;
      const start = trail.findIndex(([from]) => posix.dirname(from) === next);
      if (start < 0) visit(next, [...trail, step]);
      else
        faults.push(
          `Folders import each other in a circle: ${[...trail.slice(start), step].map((pair) => pair.join(' → ')).join(', ')}.`,
        );
    }
    finished.add(folder);
  };
  for (const [from] of imports) if (!finished.has(posix.dirname(from))) visit(posix.dirname(from), []);
  return faults;
}

export function faultsOf(imports) {
  return [...imports.flatMap((each) => layerFault(each) ?? []), ...cycleFaults(imports)];
}

export function importsUnder(root) {
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.(tsx?|css)$/.test(path))
    .flatMap((path) => importsOf(path, readFileSync(`${root}/${path}`, 'utf8')));
}
