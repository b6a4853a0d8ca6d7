import type { ReactElement } from 'react';
import { chartTitles, setCharts, useCharts } from '../../state/view/charts.ts';

/** The buttons that open a chart under the picture. */
export function ChartsBar(): ReactElement {
  const open = useCharts((charts) => charts.shown);
  return (
    <nav className="tool-bar" aria-label="Charts">
      {(Object.keys(chartTitles) as (keyof typeof chartTitles)[]).map((name) => (
        <button
          key={name}
          type="button"
          className="tab"
          aria-expanded={name === open}
          onClick={() => setCharts({ shown: name === open ? undefined : name })}
        >
          {chartTitles[name]}
        </button>
      ))}
    </nav>
  );
}
