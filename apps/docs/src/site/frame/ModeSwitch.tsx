import DarkModeIcon from '@lamella/icons/DarkModeOutlined';
import LightModeIcon from '@lamella/icons/LightModeOutlined';
import { IconButton, useColorScheme } from '@lamella/material';
import type { ReactElement } from 'react';

export function ModeSwitch(): ReactElement {
  const { colorScheme, setMode } = useColorScheme();
  const dark = colorScheme === 'dark';

  function toggle(): void {
    // A choice that agrees with the system goes back to following it.
    const systemIsDark = matchMedia('(prefers-color-scheme: dark)').matches;
    setMode(systemIsDark !== dark ? 'system' : dark ? 'light' : 'dark');
  }

  // CSS picks the icon, since the server cannot know the scheme.
  return (
    <IconButton aria-label="Dark mode" aria-pressed={dark} onClick={toggle}>
      <DarkModeIcon fontSize="small" sx={{ '.dark &': { display: 'none' } }} />
      <LightModeIcon fontSize="small" sx={{ display: 'none', '.dark &': { display: 'block' } }} />
    </IconButton>
  );
}
