import { type ReactElement, type ReactNode, useId } from 'react';

interface Props {
  readonly title: string;
  readonly className?: string;
  /** Shown beside the title. */
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

/** A region named by its heading. */
export function Panel({ title, className = '', aside, children }: Props): ReactElement {
  const id = useId();
  return (
    <section className={`panel ${className}`} aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      <div className="panel-body">{children}</div>
    </section>
  );
}
