import type { ReactElement } from 'react';
import { useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { isRecordedWhole } from '../../../workers/layout/part.ts';
import { isNumeric, mapColumns } from '../../../workers/layout/whole/place-columns.ts';
import type { LayoutChoice } from '../../../workers/layout/whole/whole-layout.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { FormDialog } from '../../kit/FormDialog.tsx';
import { Select } from '../../kit/Select.tsx';
import { forgetDragged } from '../../state/document/dragged.ts';
import { chooseLayout, useLayoutChoice } from '../../state/document/layout-choice.ts';
import { layOutAfresh } from '../../state/run/scene.ts';

type Kind = LayoutChoice['kind'];

const kinds: Readonly<Record<Kind, { readonly title: string; readonly hint: string }>> = {
  auto: { title: 'Automatic', hint: "The file's own positions or places, if it has any. Otherwise a force layout." },
  force: { title: 'Force', hint: 'Edges pull vertices together, and all vertices push each other apart.' },
  grouped: {
    title: 'Grouped by a column',
    hint: 'A disc for each value, with its best-connected members in the middle.',
  },
  circle: { title: 'Circle', hint: 'All vertices on one circle, with neighbours near each other.' },
  layered: {
    title: 'Layered',
    hint: 'For trees and graphs without cycles: roots on top, and every edge across layers.',
  },
  axes: { title: 'Two columns as axes', hint: 'A scatter plot of two numeric columns, with the edges drawn in.' },
  map: { title: 'Map', hint: 'Each vertex at its longitude and latitude, with coastlines.' },
};

const spacings = [
  ['0.5', 'Tight'],
  ['1', 'Normal'],
  ['2', 'Loose'],
  ['4', 'Very loose'],
] as const;

/** What the graph lacks for a kind of layout, if anything. */
function lackOf(kind: Kind, { vertexFields }: GraphData): string | undefined {
  if (kind === 'map' && !mapColumns(vertexFields))
    return 'It needs vertex columns such as lat and lon, or latitude and longitude.';
  if (kind === 'grouped' && vertexFields.length === 0)
    return 'It needs a vertex column. Each measure in Explore gives one.';
  if (kind === 'axes' && !vertexFields.some(isNumeric))
    return 'It needs numeric vertex columns. Each measure in Explore gives one.';
  return undefined;
}

export default function LayoutDialog({ graph, onClose }: { readonly graph: GraphData; onClose(): void }): ReactElement {
  const [draft, setDraft] = useState(useLayoutChoice.getState);
  const change = (changes: Partial<LayoutChoice>): void => setDraft({ ...draft, ...changes });
  const all = graph.vertexFields.map(({ name }) => name);
  const numeric = graph.vertexFields.filter(isNumeric).map(({ name }) => name);
  const among = (names: readonly string[], name: string | undefined, place: number): string =>
    names.find((each) => each === name) ?? names[place] ?? names[0];
  const columns = {
    groupBy: among(all, draft.groupBy, all.length - 1),
    x: among(numeric, draft.x, 0),
    y: among(numeric, draft.y, 1),
  };
  const columnField = (label: string, key: keyof typeof columns, names: readonly string[]): ReactElement => (
    <Select
      className="field"
      label={label}
      value={columns[key]}
      options={names.map((name) => [name, name])}
      onChange={(name) => change({ [key]: name })}
    />
  );
  const lack = lackOf(draft.kind, graph);
  const submit = async (): Promise<undefined> => {
    chooseLayout({ ...draft, ...columns });
    if (draft.kind !== 'auto' || !isRecordedWhole(graph)) return;
    forgetDragged();
    void layOutAfresh(graph);
  };
  return (
    <FormDialog
      title="Layout"
      action="Lay out"
      disabled={lack !== undefined}
      onSubmit={submit}
      onCancel={onClose}
      onClose={onClose}
    >
      <Select
        className="field"
        label="Kind"
        value={draft.kind}
        options={Object.entries(kinds).map(([kind, { title }]) => [kind as Kind, title])}
        onChange={(kind) => change({ kind })}
      />
      <p className="hint">
        {kinds[draft.kind].hint} {lack}
      </p>
      {draft.kind === 'force' && (
        <>
          <Select
            className="field"
            label="Spacing"
            value={String(draft.spacing ?? 1)}
            options={spacings as readonly (readonly [string, string])[]}
            onChange={(text) => change({ spacing: Number(text) })}
          />
          <label className="field">
            Seed
            <input
              type="number"
              required
              min={0}
              max={2 ** 31 - 1}
              defaultValue={draft.seed ?? 0}
              onChange={({ target }) => change({ seed: target.valueAsNumber })}
            />
          </label>
          <Checkbox checked={draft.removeOverlap === true} onChange={(removeOverlap) => change({ removeOverlap })}>
            Remove overlaps
          </Checkbox>
        </>
      )}
      {!lack && draft.kind === 'grouped' && columnField('Column', 'groupBy', all)}
      {!lack && draft.kind === 'axes' && (
        <>
          {columnField('Across', 'x', numeric)}
          {columnField('Up', 'y', numeric)}
        </>
      )}
    </FormDialog>
  );
}
