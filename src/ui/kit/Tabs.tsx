import type { KeyboardEvent, ReactElement } from 'react';
import { views } from '../app/views.ts';
import { showView, useView } from '../state/view/views.ts';
import { OnDemand } from './OnDemand.tsx';
import './tabs.css';

function moveAlongTabs(event: KeyboardEvent, from: number): void {
  const targets: Partial<Record<string, number>> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  // The same keys step the run.
  event.stopPropagation();
  const { name } = views[(target + views.length) % views.length];
  showView(name);
  document.getElementById(`${name}-tab`)?.focus();
}

export function ViewTabs(): ReactElement {
  const current = useView((state) => state.view);
  return (
    <div className="views">
      <div role="tablist" aria-label="Views">
        {views.map(({ name, title }, place) => (
          <button
            key={name}
            id={`${name}-tab`}
            type="button"
            role="tab"
            className="tab"
            aria-selected={name === current}
            aria-controls={`${name}-view`}
            tabIndex={name === current ? 0 : -1}
            onKeyDown={(event) => moveAlongTabs(event, place)}
            onClick={({ detail, currentTarget }) => {
              showView(name);
              // After a click, the arrows are for the run again.
              if (detail > 0) currentTarget.blur();
            }}
          >
            {title}
          </button>
        ))}
      </div>
      {views.map(({ name, title, Content, kept }) => (
        <div key={name} id={`${name}-view`} role="tabpanel" aria-labelledby={`${name}-tab`} inert={name !== current}>
          <OnDemand what={`the ${title} view`}>{(kept || name === current) && <Content />}</OnDemand>
        </div>
      ))}
    </div>
  );
}
