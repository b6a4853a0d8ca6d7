import type { ReactElement } from 'react';
import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { holdsNumbers } from '../../../tables/columns.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Select } from '../../kit/Select.tsx';
import { setColumnLooks, useColumnLooks } from '../../state/document/appearance.ts';
import { namesGroups, resultTransformOf } from '../../state/document/transforms.ts';
import { namesOf } from '../../state/document/vertex-names.ts';
import { looksLikeGroups } from '../../state/tables/grouping-columns.ts';
import { RunColouring } from './RunColouring.tsx';
import './appearance.css';

interface ChoiceProps {
  readonly label: string;
  readonly fields: readonly Field[];
  /** What stands for no column. */
  readonly otherwise: string;
  readonly value?: string;
  onChange(field: Field | undefined): void;
}

function ColumnChoice({ label, fields, otherwise, value, onChange }: ChoiceProps): ReactElement {
  return (
    <Select
      className="field"
      label={label}
      value={fields.some(({ name }) => name === value) ? (value ?? '') : ''}
      options={[['', otherwise], ...fields.map(({ name }) => [name, name] as const)]}
      onChange={(chosen) => onChange(fields.find(({ name }) => name === chosen))}
    />
  );
}

function isLikelyGroups(field: Field): boolean {
  return resultTransformOf(field.name)
    ? namesGroups(field.name)
    : looksLikeGroups(field) && /group|class|communit|cluster|depart|type|label|mode|club|team|kind/i.test(field.name);
}

/** Where the colours, sizes and labels of the picture come from. */
export default function AppearancePanel({ graph }: { readonly graph: GraphData }): ReactElement {
  const { colour, asGroups, size, hidesLabels, edgeColour, edgeWidth } = useColumnLooks();
  const { vertexFields, edgeFields } = graph;
  const coloured = vertexFields.find(({ name }) => name === colour);
  return (
    <div className="appearance">
      <ColumnChoice
        label="Colour by"
        fields={vertexFields}
        otherwise="the run"
        value={colour}
        onChange={(field) => setColumnLooks({ colour: field?.name, asGroups: field && isLikelyGroups(field) })}
      />
      {!coloured && <RunColouring />}
      {coloured && holdsNumbers(coloured) && (
        <Checkbox checked={asGroups === true} onChange={(checked) => setColumnLooks({ asGroups: checked })}>
          as groups
        </Checkbox>
      )}
      <ColumnChoice
        label="Size by"
        fields={vertexFields.filter(holdsNumbers)}
        otherwise="the run"
        value={size}
        onChange={(field) => setColumnLooks({ size: field?.name })}
      />
      <ColumnChoice
        label="Label by"
        fields={vertexFields}
        otherwise="id"
        value={namesOf(graph)?.name}
        onChange={(field) => setColumnLooks({ label: field?.name ?? '' })}
      />
      <Checkbox checked={hidesLabels !== true} onChange={(checked) => setColumnLooks({ hidesLabels: !checked })}>
        Show labels
      </Checkbox>
      {edgeFields.length > 0 && (
        <ColumnChoice
          label="Edge colour"
          fields={edgeFields}
          otherwise="automatic"
          value={edgeColour}
          onChange={(field) => setColumnLooks({ edgeColour: field?.name })}
        />
      )}
      {edgeFields.some(holdsNumbers) && (
        <ColumnChoice
          label="Edge width"
          fields={edgeFields.filter(holdsNumbers)}
          otherwise="all alike"
          value={edgeWidth}
          onChange={(field) => setColumnLooks({ edgeWidth: field?.name })}
        />
      )}
    </div>
  );
}
