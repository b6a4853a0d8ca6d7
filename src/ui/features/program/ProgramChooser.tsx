import type { ReactElement } from 'react';
import { builtIns } from '../../state/document/built-ins.ts';
import { openScript, useDrafts } from '../../state/document/drafts.ts';
import { examples } from '../../state/document/examples.ts';
import { useGraph } from '../../state/document/graph.ts';
import { chooseAlgorithm, useProgram } from '../../state/document/program.ts';
import { setPicking } from '../../state/view/selection.ts';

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
