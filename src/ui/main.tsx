import { keepOffline } from './app/keep-offline.ts';
import { startTheme } from './kit/theme.ts';
import { startEffects } from './state/effects.ts';
import { startWebStorage } from './state/persisted.ts';
import './kit/tokens.css';
import './kit/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { startWorkspace } from './state/workspace/start.ts';

startWebStorage();
startTheme();
startEffects();

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
void startWorkspace();
keepOffline();
