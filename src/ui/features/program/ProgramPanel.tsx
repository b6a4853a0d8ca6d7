import { Crosshair } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { IconButton } from '../../kit/IconButton.tsx';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { ParameterField } from '../../render/widgets/ParameterField.tsx';
import { openScript } from '../../state/document/drafts.ts';
import { examples } from '../../state/document/examples.ts';
import { useGraph } from '../../state/document/graph.ts';
import { setParameter, takesVertices, useProgram } from '../../state/document/program.ts';
import { setPicking, useSelection } from '../../state/view/selection.ts';
import { BuiltInSource } from './editor/BuiltInSource.tsx';
import { EditCopyButton } from './editor/EditCopyButton.tsx';
import { ProgramChooser } from './ProgramChooser.tsx';
import './program.css';

const ScriptEditor = lazy(() => import('./editor/ScriptEditor.tsx'));

/** The first few parameters are always in view, and leave room for the code below. */
const inView = 3;

export function ProgramPanel(): ReactElement {
  const { algorithm, params, script } = useProgram();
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
  const write = !script && (
    <>
      {/* The listing below says when it is loading, or could not be. */}
      <OnDemand key={algorithm.name}>
        <EditCopyButton algorithm={algorithm.name} />
      </OnDemand>
      <button type="button" onClick={() => openScript({ source: examples[0].source })}>
        Write your own
      </button>
    </>
  );
  return (
    <Panel title="Program" className={`program ${script ? 'scripted' : ''}`} aside={write}>
      <ProgramChooser />
      {!script && <p className="hint">{algorithm.summary}</p>}
      {fields.slice(0, inView)}
      {fields.length > inView && (
        <details key={algorithm.name} className="more-parameters">
          <summary>More parameters</summary>
          {fields.slice(inView)}
        </details>
      )}
      <OnDemand key={`code of ${algorithm.name}`} what="the code">
        {script ? <ScriptEditor key={script.copyOf} script={script} /> : <BuiltInSource algorithm={algorithm.name} />}
      </OnDemand>
    </Panel>
  );
}
