import type { ReactElement } from 'react';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { counted } from '../../kit/text.ts';
import { useGraph } from '../../state/document/graph.ts';
import { setRecord, useLargeGraph } from '../../state/document/large-graph.ts';
import { useProgram } from '../../state/document/program.ts';
import { steppedLimit, useStepped } from '../../state/document/stepping.ts';

export function RecordSwitch(): ReactElement {
  const stepped = useStepped();
  return (
    <Checkbox
      title="Without steps, a run is faster and gives only the result"
      isSwitch
      checked={stepped}
      onChange={setRecord}
    >
      Record steps
    </Checkbox>
  );
}

/** Stands where the steps would be told. */
export function WhyNoSteps(): ReactElement {
  const limit = useProgram(({ algorithm }) => steppedLimit(algorithm));
  const isLarge = useGraph(({ graph }) => (graph?.data.src.length ?? 0) > limit);
  const isChosen = useLargeGraph(({ record }) => record === false);
  return (
    <>
      {isLarge && !isChosen
        ? `Only the result is computed: above ${counted(limit, 'edge')}, recording this program's steps is slow.`
        : 'Only the result is computed, because Record steps is off.'}{' '}
      <button type="button" className="link" onClick={() => setRecord(true)}>
        Record the steps
      </button>
    </>
  );
}
