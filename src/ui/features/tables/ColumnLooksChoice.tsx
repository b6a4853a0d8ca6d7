import type { ReactNode } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Select } from '../../kit/Select.tsx';
import { setColumnLooks, useColumnLooks } from '../../state/document/appearance.ts';
import { builtIns } from '../../state/document/built-ins.ts';
import { resultTransformOf } from '../../state/document/transforms.ts';
import { typicalCell } from './transforms/filters.ts';

/** Whether the column is a kept result whose numbers name groups, such as components. */
function namesGroups(column: string): boolean {
  const step = resultTransformOf(column);
  return builtIns.find(({ title }) => title === step?.title)?.output.kind === 'category';
}

export function ColumnLooksChoice({ graph: { vertexFields } }: { readonly graph: GraphData }): ReactNode {
  const { colour = '', size = '', asGroups } = useColumnLooks();
  if (vertexFields.length === 0) return null;
  const all = vertexFields.map(({ name }) => name);
  const numeric = vertexFields.filter(({ values }) => typeof typicalCell(values) === 'number').map(({ name }) => name);
  const options = (names: readonly string[]): [string, string][] => [
    ['', 'the run'],
    ...names.map((name): [string, string] => [name, name]),
  ];
  return (
    <>
      <Select
        className="inline-field"
        label="Colour by"
        value={colour}
        options={options(all)}
        onChange={(name) => setColumnLooks({ colour: name || undefined, asGroups: namesGroups(name) })}
      />
      {numeric.includes(colour) && (
        <Checkbox checked={asGroups === true} onChange={(checked) => setColumnLooks({ asGroups: checked })}>
          as groups
        </Checkbox>
      )}
      {numeric.length > 0 && (
        <Select
          className="inline-field"
          label="Size by"
          value={size}
          options={options(numeric)}
          onChange={(name) => setColumnLooks({ size: name || undefined })}
        />
      )}
    </>
  );
}
