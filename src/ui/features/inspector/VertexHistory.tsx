import { type ReactElement, useMemo } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { equalValues } from '../../../engine/values/equal.ts';
import { counted, formatCount } from '../../kit/text.ts';
import { usePaged } from '../../kit/use-paged.tsx';
import { ValueTree } from '../../kit/ValueTree.tsx';
import { StepLink } from '../../render/widgets/StepLink.tsx';
import type { Moment } from '../../state/run/moment.ts';
import type { Recording } from '../../state/run/recording.ts';
import { shownValue } from '../../state/run/shown-value.ts';
import { turnOf } from '../../state/run/terms.ts';
import { vertexAt } from '../../state/run/trace-queries.ts';

/** A value, from the step that set it until another did. */
interface Stretch {
  readonly step: StepRecord;
  readonly value: unknown;
  last: StepRecord;
}

function historyOf(recording: Recording, id: VertexId): Stretch[] {
  const stretches: Stretch[] = [];
  for (const step of recording.steps) {
    const vertex = vertexAt(recording, step, id);
    const last = stretches.at(-1);
    if (vertex && last && equalValues(last.value, vertex.after)) last.last = step;
    else if (vertex) stretches.push({ step, value: vertex.after, last: step });
  }
  return stretches;
}

function extentOf({ step, last }: Stretch): string {
  if (last.stage !== step.stage) return ' onward';
  return turnOf(last).number > turnOf(step).number ? ` to ${formatCount(turnOf(last).number)}` : '';
}

export function VertexHistory({ moment, id }: { readonly moment: Moment; readonly id: VertexId }): ReactElement {
  const { recording, step: current, output } = moment;
  const history = useMemo(() => historyOf(recording, id), [recording, id]);
  const recorded = useMemo(() => recording.steps.filter(({ detail }) => detail).length, [recording]);
  const [rows, more] = usePaged(history, 12);
  const sizeOf = (value: unknown): number => {
    const shown = shownValue(value, output);
    return typeof shown === 'number' && Number.isFinite(shown) ? Math.abs(shown) : 0;
  };
  const largest = history.reduce((most, { value }) => Math.max(most, sizeOf(value)), Number.MIN_VALUE);
  const here = history.findLast(({ step }) => step.index <= (current?.index ?? 0));
  return (
    <section aria-label="History" className="message-list history">
      <h3>
        History <span className="hint">{counted(history.length, 'value')}</span>
      </h3>
      {recorded < recording.steps.length && (
        <p className="hint">
          Over {formatCount(recorded)} of {counted(recording.steps.length, 'step')}. Move the timeline to record others.
        </p>
      )}
      <table>
        <tbody>
          {rows.map(([key, stretch]) => (
            <tr key={key} aria-current={stretch === here}>
              <th scope="row">
                <StepLink recording={recording} step={stretch.step} />
                <span className="hint">{extentOf(stretch)}</span>
              </th>
              <td style={{ backgroundSize: `${(100 * sizeOf(stretch.value)) / largest}% 2px` }}>
                <ValueTree of={stretch.value} digits={5} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </section>
  );
}
