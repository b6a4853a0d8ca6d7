import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemDark.matches ? 'dark' : 'light');

export const useTheme = create<Theme>(systemTheme);

export function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

setTheme(systemTheme());
systemDark.addEventListener('change', () => setTheme(systemTheme()));
