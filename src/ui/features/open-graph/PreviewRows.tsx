// biome-ignore-all lint/suspicious/noArrayIndexKey: a file's rows and columns have only their places.
import type { ReactElement } from 'react';
import type { Preview } from '../../../formats/read/preview-graph.ts';
import { truncate } from '../../kit/text.ts';

const maxColumns = 100;

export function PreviewRows({ preview }: { readonly preview: Preview }): ReactElement {
  const columns = preview.columns.slice(0, maxColumns);
  const roleOf = (place: number): string | undefined =>
    (['source', 'target', 'weight'] as const).find((role) => preview[role] === place);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the table scrolls.
    <section className="preview-rows" aria-label="The start of the file" tabIndex={0}>
      <table aria-label="First rows">
        <thead>
          <tr>
            {columns.map((name, place) => (
              <th key={place} scope="col" data-role={roleOf(place)}>
                {truncate(name, 60)} {roleOf(place) && <small>{roleOf(place)}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.rows.map((cells, row) => (
            <tr key={row}>
              {columns.map((_, place) => (
                <td key={place} data-role={roleOf(place)}>
                  {truncate(cells[place] ?? '', 60)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
