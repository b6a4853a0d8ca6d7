import type { ReactElement } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { maxDrawnVertices } from '../../../workers/layout/part.ts';
import { type Drawn, setDrawn, useLargeGraph } from '../../state/document/large-graph.ts';
import { namedVertices, useProgram } from '../../state/document/program.ts';
import { useTop } from '../../state/run/drawn-part.ts';
import { useSelection } from '../../state/view/selection.ts';

const titles: Readonly<Record<Drawn, string>> = {
  whole: 'Whole graph',
  core: 'Best-connected',
  top: 'Top by result',
  around: 'Neighbourhood',
  components: 'Components',
  communities: 'Communities',
};

/** A neighbourhood opens on the selected vertex, or else on the program's source. */
function choose(drawn: Drawn, graph: GraphData): void {
  const { selected } = useSelection.getState();
  setDrawn(drawn, selected === undefined ? namedVertices(useProgram.getState(), graph)[0] : String(selected));
}

export default function PartChoice({ graph }: { readonly graph: GraphData }): ReactElement {
  const isTooLarge = graph.ids.length > maxDrawnVertices;
  const drawn = useLargeGraph((state) => (state.drawn === 'whole' && isTooLarge ? 'core' : state.drawn));
  const hasTop = useTop(graph) !== undefined;
  return (
    <select aria-label="What to draw" value={drawn} onChange={({ target }) => choose(target.value as Drawn, graph)}>
      {Object.entries(titles).map(([name, title]) => (
        <option key={name} value={name} disabled={(name === 'top' && !hasTop) || (name === 'whole' && isTooLarge)}>
          {title}
        </option>
      ))}
    </select>
  );
}
