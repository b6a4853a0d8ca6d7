import { type ReactElement, type ReactNode, useId } from 'react';

export interface MenuItem {
  readonly title: string;
  onChoose(): unknown;
}

interface Props {
  readonly items: readonly MenuItem[];
  /** Of the button that opens the menu, whose content the children are. */
  readonly className?: string;
  readonly children: ReactNode;
}

export function Menu({ items, className, children }: Props): ReactElement {
  const id = useId();
  return (
    <>
      <button type="button" className={className} popoverTarget={id}>
        {children}
      </button>
      <div id={id} popover="auto">
        {items.map(({ title, onChoose }) => (
          <button
            key={title}
            type="button"
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.hidePopover();
              onChoose();
            }}
          >
            {title}
          </button>
        ))}
      </div>
    </>
  );
}
