import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemDark.matches ? 'dark' : 'light');

/** `chosen` is absent while the theme follows the system's. */
export const useThemeChoice = create<{ readonly chosen?: Theme; readonly system: Theme }>(() => ({
  system: systemTheme(),
}));

export function useTheme(): Theme {
  return useThemeChoice(({ chosen, system }) => chosen ?? system);
}

/** Choosing the system's theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  useThemeChoice.setState(({ system }) => ({ chosen: theme === system ? undefined : theme }));
}

/** Keeps the page's style sheets on the theme. */
export function startTheme(): void {
  const show = (): void => {
    const { chosen, system } = useThemeChoice.getState();
    document.documentElement.dataset.theme = chosen ?? system;
  };
  show();
  useThemeChoice.subscribe(show);
  systemDark.addEventListener('change', () => useThemeChoice.setState({ system: systemTheme() }));
}
