import { type ReactElement, useMemo, useState } from 'react';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { usePaged } from '../../kit/use-paged.tsx';
import { EdgeLink } from '../../render/widgets/EdgeLink.tsx';
import { StepLink } from '../../render/widgets/StepLink.tsx';
import { VertexLink } from '../../render/widgets/VertexLink.tsx';
import { useMoment } from '../../state/run/moment.ts';

export function ConsoleTool(): ReactElement {
  const { recording, step: current } = useMoment() ?? {};
  const [onlyHere, setOnlyHere] = useState(false);
  const wanted = onlyHere ? current?.index : undefined;
  const logs = recording?.logs;
  // Workers report side by side, so their lines arrive out of order.
  const sorted = useMemo(
    () =>
      (logs ?? [])
        .filter(({ step }) => wanted === undefined || step === wanted)
        .sort((a, b) => (a.step ?? 0) - (b.step ?? 0)),
    [logs, wanted],
  );
  const [lines, more] = usePaged(sorted, 100);
  if (!recording?.logs.length) {
    return <p className="hint">What a script writes with console.log appears here, with its superstep and vertex.</p>;
  }
  const { graph } = recording.scene;
  return (
    <>
      <Checkbox checked={onlyHere} onChange={setOnlyHere}>
        Only the step on screen
      </Checkbox>
      <table aria-label="Logged lines" className="logged">
        <tbody>
          {lines.map(([key, { text, step: index = -1, superstep, functionName, vertex, edge }]) => {
            // A line from between operators belongs to no step, and one from a step that failed has none to go to.
            const step = (functionName ?? superstep) === undefined ? undefined : recording.steps[index];
            return (
              <tr key={key} aria-current={step !== undefined && step === current}>
                <td>
                  {step && <StepLink recording={recording} step={step} phase={edge && 'send'} vertex={vertex} />}
                  {!step && superstep !== undefined && `superstep ${superstep}`}
                </td>
                <td>
                  <span className="hint">{functionName}</span> {edge && <EdgeLink graph={graph} edge={edge} />}
                  {vertex !== undefined && <VertexLink graph={graph} id={vertex} />}
                </td>
                <td className="value">{text}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {more}
    </>
  );
}
