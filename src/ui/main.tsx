import { keepOffline } from './app/keep-offline.ts';
import './kit/tokens.css';
import './kit/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { startWorkspace } from './state/workspace/start.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
void startWorkspace();
keepOffline();
