import { Share } from 'lucide-react';
import { type ComponentType, lazy, type ReactElement, useId, useState } from 'react';
import { OnDemand } from '../../kit/OnDemand.tsx';
import './export.css';

interface Item {
  readonly title: string;
  readonly Dialog: ComponentType<{ onClose(): void }>;
}

const items: readonly Item[] = [
  { title: 'Table', Dialog: lazy(() => import('./TableDialog.tsx')) },
  { title: 'Graph', Dialog: lazy(() => import('./GraphDialog.tsx')) },
  { title: 'Picture', Dialog: lazy(() => import('./PictureDialog.tsx')) },
  { title: 'Video', Dialog: lazy(() => import('./VideoDialog.tsx')) },
  { title: 'Spark job', Dialog: lazy(() => import('./SparkJobDialog.tsx')) },
];

export function ExportMenu(): ReactElement {
  const id = useId();
  const [open, setOpen] = useState<Item>();
  return (
    <div className="export-menu">
      <button type="button" popoverTarget={id}>
        <Share size={15} aria-hidden />
        Export
      </button>
      <div id={id} popover="auto">
        {items.map((item) => (
          <button
            key={item.title}
            type="button"
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={() => setOpen(item)}
          >
            {item.title}
          </button>
        ))}
      </div>
      {open && (
        <OnDemand what="the export">
          <open.Dialog onClose={() => setOpen(undefined)} />
        </OnDemand>
      )}
    </div>
  );
}
