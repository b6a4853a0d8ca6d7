import { Crosshair } from 'lucide-react';
import type { ReactElement } from 'react';
import { algorithms } from '../../engine/algorithms/registry.ts';
import { useGraph } from '../graph/graph-store.ts';
import { setPicking, useSelection } from '../selection/selection-store.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { Panel } from '../shared/Panel.tsx';
import { ParameterField } from './ParameterField.tsx';
import { chooseAlgorithm, setParameter, takesVertices, useProgram } from './program-store.ts';

/** The first few parameters are always in view, and leave room for the partitioning below. */
const inView = 4;

export function ProgramPanel(): ReactElement {
  const { algorithm, params } = useProgram();
  const graph = useGraph((state) => state.graph?.data);
  const picking = useSelection((state) => state.picking);
  const replaced = algorithm.parameters.map((other) => 'replaces' in other && params[other.name] && other.replaces);
  const fields = algorithm.parameters.map((parameter) => (
    <ParameterField
      key={parameter.name}
      parameter={parameter}
      text={params[parameter.name] ?? ''}
      columns={graph?.vertexFields.map(({ name }) => name)}
      replaced={replaced.includes(parameter.name)}
      onChange={(text) => setParameter(parameter.name, text)}
    >
      {takesVertices(parameter) && (
        <IconButton
          icon={Crosshair}
          label="Pick a vertex"
          aria-pressed={picking === parameter.name}
          onClick={() => setPicking(picking === parameter.name ? undefined : parameter.name)}
        />
      )}
    </ParameterField>
  ));
  return (
    <Panel title="Program">
      <select
        aria-label="Algorithm"
        className="algorithm"
        value={algorithm.name}
        onChange={({ target }) => {
          setPicking(undefined);
          chooseAlgorithm(graph, target.value);
        }}
      >
        {algorithms.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <p className="hint">{algorithm.summary}</p>
      {fields.slice(0, inView)}
      {fields.length > inView && (
        <details key={algorithm.name} className="more-parameters">
          <summary>More parameters</summary>
          {fields.slice(inView)}
        </details>
      )}
    </Panel>
  );
}
