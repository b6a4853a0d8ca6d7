import { useState } from 'react';
import { setLassoed, useFocus } from '../../state/view/focus.ts';
import { clearSelection } from '../../state/view/selection.ts';
import { showView, useView } from '../../state/view/views.ts';

/**
 * The part of a chart that is selected, for as long as its vertices are the ones that the picture lights, and a function
 * that selects another. `subject` is what the chart shows.
 */
export function useChartSelection<Part>(
  subject: unknown,
): [Part | undefined, (part: Part | undefined, vertices?: Int32Array) => void] {
  const [chosen, setChosen] = useState<{ subject: unknown; part?: Part; vertices?: Int32Array }>();
  const lassoed = useFocus((state) => state.lassoed);
  const select = (part: Part | undefined, vertices?: Int32Array): void => {
    setChosen({ subject, part, vertices });
    clearSelection();
    setLassoed(vertices);
    if (vertices && useView.getState().view !== 'graph') showView('graph');
  };
  return [lassoed && chosen?.vertices === lassoed && chosen.subject === subject ? chosen.part : undefined, select];
}
