import type { ReactElement } from 'react';
import type { ReadReport as Report, SkippedLine } from '../../../formats/read/read-options.ts';
import { counted, formatCount } from '../../kit/text.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';

export function BadLines({
  lines,
  label,
}: {
  readonly lines: readonly SkippedLine[];
  readonly label: string;
}): ReactElement {
  const isOneFile = lines.every(({ file }) => file === lines[0].file);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls.
    <ul className="bad-lines" aria-label={label} tabIndex={0}>
      {lines.map(({ file, line, reason }) => (
        <li key={`${file} ${line} ${reason}`}>
          {isOneFile ? 'Line' : `${file}, line`} {line}: {reason}
        </li>
      ))}
    </ul>
  );
}

/** What was read, created and skipped. */
export function ReadReport({ report }: { readonly report: Report }): ReactElement {
  const { edgeRecords, declaredVertices, createdVertices, skippedCount, skipped } = report;
  const declared = declaredVertices > 0 ? ` and ${countedVertices(declaredVertices)}` : '';
  const listed = skipped.length < skippedCount ? `, of which the first ${formatCount(skipped.length)} are listed` : '';
  return (
    <>
      <p>
        Read {counted(edgeRecords, 'edge record')}
        {declared}, created {countedVertices(createdVertices)}, skipped {counted(skippedCount, 'line')}
        {listed}.
      </p>
      {skipped.length > 0 && <BadLines lines={skipped} label="Skipped lines" />}
    </>
  );
}
