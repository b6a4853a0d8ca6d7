import type { ComponentType, KeyboardEvent, ReactElement } from 'react';
import { OnDemand } from './OnDemand.tsx';
import './tabs.css';

export interface Tab<Name extends string> {
  readonly name: Name;
  readonly title: string;
  /** Wrap it in `lazy`, unless the first screen shows it. */
  readonly Content: ComponentType;
  /** Stays mounted behind the others, and so keeps its pan and zoom. */
  readonly kept?: boolean;
}

interface Props<Name extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Name>[];
  readonly current: Name;
  onChoose(name: Name): void;
}

export function Tabs<Name extends string>({ label, tabs, current, onChoose }: Props<Name>): ReactElement {
  const moveAlongTabs = (event: KeyboardEvent, from: number): void => {
    const targets: Partial<Record<string, number>> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // The same keys are shortcuts of the whole page.
    event.stopPropagation();
    const { name } = tabs[(target + tabs.length) % tabs.length];
    onChoose(name);
    document.getElementById(`${name}-tab`)?.focus();
  };
  return (
    <div className="views">
      <div role="tablist" aria-label={label}>
        {tabs.map(({ name, title }, place) => (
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
              onChoose(name);
              // After a click, the arrows are the page's shortcuts again.
              if (detail > 0) currentTarget.blur();
            }}
          >
            {title}
          </button>
        ))}
      </div>
      {tabs.map(({ name, title, Content, kept }) => (
        <div key={name} id={`${name}-view`} role="tabpanel" aria-labelledby={`${name}-tab`} inert={name !== current}>
          <OnDemand what={`the ${title} view`}>{(kept || name === current) && <Content />}</OnDemand>
        </div>
      ))}
    </div>
  );
}
