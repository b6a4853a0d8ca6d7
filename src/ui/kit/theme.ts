import { create } from 'zustand';
import { kept } from './web-storage.ts';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemDark.matches ? 'dark' : 'light');

export const useTheme = create<Theme>(systemTheme);

function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

const chosen = kept('localStorage', 'superstep-theme', (state) => state === 'light' || state === 'dark');

/** Choosing the system's theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  chosen.write(theme === systemTheme() ? undefined : theme);
  setTheme(theme);
}

setTheme(chosen.read() ?? systemTheme());
systemDark.addEventListener('change', () => setTheme(chosen.read() ?? systemTheme()));
