import type { ReactElement } from 'react';
import { useGraph } from '../graph/graph-store.ts';
import { setPicking } from '../selection/selection-store.ts';
import { builtIns } from './built-ins.ts';
import { openScript, useDrafts } from './draft-store.ts';
import { examples } from './examples.ts';
import { chooseAlgorithm, useProgram } from './program-store.ts';

const scriptPrefix = 'script:';

function choose(value: string): void {
  setPicking(undefined);
  if (!value.startsWith(scriptPrefix)) chooseAlgorithm(useGraph.getState().graph?.data, value);
  else openScript({ source: examples[0].source, copyOf: value.slice(scriptPrefix.length) || undefined });
}

export function ProgramChooser(): ReactElement {
  const { algorithm, script } = useProgram();
  const copies = useDrafts((drafts) => drafts.copies);
  return (
    <select
      aria-label="Algorithm"
      className="algorithm"
      value={script ? scriptPrefix + (script.copyOf ?? '') : algorithm.name}
      onChange={({ target }) => choose(target.value)}
    >
      <optgroup label="Your code">
        <option value={scriptPrefix}>Your script</option>
        {builtIns
          .filter(({ name }) => name in copies)
          .map(({ name, title }) => (
            <option key={name} value={scriptPrefix + name}>
              Your copy: {title}
            </option>
          ))}
      </optgroup>
      <optgroup label="Built in">
        {builtIns.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </optgroup>
    </select>
  );
}
