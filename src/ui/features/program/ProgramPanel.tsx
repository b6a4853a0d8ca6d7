import { Crosshair, FoldHorizontal, UnfoldHorizontal } from 'lucide-react';
import { Fragment, lazy, type ReactElement } from 'react';
import { IconButton } from '../../kit/IconButton.tsx';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { Panel } from '../../kit/Panel.tsx';
import { ParameterField } from '../../render/widgets/ParameterField.tsx';
import { openScript } from '../../state/document/drafts.ts';
import { examples } from '../../state/document/examples.ts';
import { useGraph } from '../../state/document/graph.ts';
import { setParameter, takesVertices, useProgram } from '../../state/document/program.ts';
import { useArrangement, widenCode } from '../../state/view/arrangement.ts';
import { setPicking, useSelection } from '../../state/view/selection.ts';
import { BuiltInSource } from './editor/BuiltInSource.tsx';
import { EditCopyButton } from './editor/EditCopyButton.tsx';
import { ProgramChooser } from './ProgramChooser.tsx';
import './program.css';

const NameChoices = lazy(() => import('./NameChoices.tsx'));
const ScriptEditor = lazy(() => import('./editor/ScriptEditor.tsx'));

/** The first few parameters are always in view, and leave room for the code below. */
const inView = 3;

export function ProgramPanel(): ReactElement {
  const { algorithm, params, script } = useProgram();
  const graph = useGraph((state) => state.graph?.data);
  const picking = useSelection((state) => state.picking);
  const isCodeWide = useArrangement((state) => state.isCodeWide);
  const replaced = algorithm.parameters.map((other) => 'replaces' in other && params[other.name] && other.replaces);
  const fields = algorithm.parameters.map((parameter) => (
    <Fragment key={parameter.name}>
      <ParameterField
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
      {graph && graph.vertexFields.length > 0 && takesVertices(parameter) && params[parameter.name] && (
        <OnDemand>
          <NameChoices
            graph={graph}
            text={params[parameter.name]}
            isList={parameter.type === 'vertices'}
            onChange={(text) => setParameter(parameter.name, text)}
          />
        </OnDemand>
      )}
    </Fragment>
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
    <Panel
      title="Program"
      className={`program ${script ? 'scripted' : ''}`}
      aside={
        <>
          {write}
          <IconButton
            icon={isCodeWide ? FoldHorizontal : UnfoldHorizontal}
            label={isCodeWide ? 'Narrow the code' : 'Widen the code'}
            className="widen-code"
            onClick={() => widenCode(!isCodeWide)}
          />
        </>
      }
    >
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
