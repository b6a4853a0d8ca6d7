import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { ExportMenu } from '../features/export/ExportMenu.tsx';
import { LessonsButton } from '../features/lessons/LessonsButton.tsx';
import { GraphMenu } from '../features/open-graph/GraphMenu.tsx';
import { WorkspaceMenu } from '../features/workspace/WorkspaceMenu.tsx';
import { IconButton } from '../kit/IconButton.tsx';
import { chooseTheme, useTheme } from '../kit/theme.ts';
import { PresentButton } from './PresentButton.tsx';

export function TopBar(): ReactElement {
  const dark = useTheme() === 'dark';
  return (
    <header className="top-bar">
      <h1>
        <img src="favicon.svg" alt="" />
        Superstep
      </h1>
      <GraphMenu />
      {!crossOriginIsolated && (
        <p className="hint">All partitions run on one worker, because this page is not cross-origin isolated.</p>
      )}
      <WorkspaceMenu />
      <LessonsButton />
      <ExportMenu />
      <PresentButton />
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        className="quiet"
        onClick={() => chooseTheme(dark ? 'light' : 'dark')}
      />
    </header>
  );
}
