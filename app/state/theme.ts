import { create } from 'zustand';
import { PALETTES, type Theme } from '../../src/diagram/palette';
import { readPreference, writePreference } from '../lib/preferences';

const system = matchMedia('(prefers-color-scheme: dark)');

function systemTheme(): Theme {
  return system.matches ? 'dark' : 'light';
}

function currentTheme(): Theme {
  const chosen = readPreference('theme');
  return chosen === 'light' || chosen === 'dark' ? chosen : systemTheme();
}

export const useTheme = create<Theme>(currentTheme);

/** Switching back to the system's theme goes back to following it. */
export function switchTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  writePreference('theme', theme === systemTheme() ? 'system' : theme);
  useTheme.setState(theme, true);
}

export function startTheme(): void {
  const apply = (theme: Theme): void => {
    const { style, dataset } = document.documentElement;
    dataset.theme = style.colorScheme = theme;
    for (const [name, colour] of Object.entries(PALETTES[theme])) style.setProperty(`--${name}`, colour);
  };
  apply(useTheme.getState());
  useTheme.subscribe(apply);
  system.addEventListener('change', () => useTheme.setState(currentTheme(), true));
}
