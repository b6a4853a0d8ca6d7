import type { ReactNode } from 'react';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import { partsOf, sizeField } from '../../../engine/values/parts.ts';
import { isRecord } from '../../kit/text.ts';
import { setColouring, useColouring } from '../../state/document/appearance.ts';
import { useMoment } from '../../state/run/moment.ts';

const maxFields = 30;
const kinds: Readonly<Record<Output['kind'], string>> = {
  quantity: 'amounts',
  distance: 'distances',
  category: 'groups',
};

function fieldsOf(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const names = value instanceof Set ? [] : partsOf(value).map(([name]) => name);
  return [...(isRecord(value) ? [] : [sizeField]), ...names.slice(0, maxFields)];
}

/** Offered where values have parts, and for a script, whose values could mean anything. */
export function RunColouring(): ReactNode {
  const colouring = useColouring();
  const moment = useMoment();
  if (!moment) return null;
  const { step, recording, output } = moment;
  const found = new Set(step?.detail?.vertices.flatMap(({ after }) => fieldsOf(after)));
  if (found.size === 0 && !recording.program.script && !colouring.kind) return null;
  const fields = new Set([...[...found].slice(0, maxFields), ...(output.field === undefined ? [] : [output.field])]);
  return (
    <div className="run-colouring">
      <select
        aria-label="Field that colours the graph"
        value={output.field ?? ''}
        onChange={({ target }) => setColouring({ ...colouring, field: target.value })}
      >
        <option value="">whole value</option>
        {[...fields].map((field) => (
          <option key={field} value={field}>
            {field}
          </option>
        ))}
      </select>
      <select
        aria-label="Colour scale"
        value={output.kind}
        onChange={({ target }) => setColouring({ ...colouring, kind: target.value as Output['kind'] })}
      >
        {Object.entries(kinds).map(([kind, title]) => (
          <option key={kind} value={kind}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}
