import type { Choices } from './choices';
import type { Tree } from './tree';

/** All that the builder knows of a theme. Links and exported files hold it as JSON. */
export interface Design {
  material: 2 | 3;
  choices: Choices;
  /** What a token file gave. The choices go on top. */
  tokens?: { name: string; options: Tree; material3?: Tree };
}

export const DEFAULT_DESIGN: Design = { material: 2, choices: {} };

export const FONTS = {
  Roboto: '"Roboto", "Helvetica", "Arial", sans-serif',
  System: 'system-ui, sans-serif',
  Humanist: 'Seravek, "Gill Sans", Ubuntu, Calibri, "DejaVu Sans", sans-serif',
  Serif: 'Charter, Cambria, Georgia, serif',
  Monospace: 'ui-monospace, Menlo, Consolas, monospace',
};

/** Places to start from. */
export const PRESETS: Record<string, Design> = {
  Default: DEFAULT_DESIGN,
  Harbour: {
    material: 2,
    choices: {
      'light.primary.main': '#0b6470',
      'light.secondary.main': '#a8431f',
      'light.error.main': '#c0262d',
      'light.warning.main': '#935700',
      'light.info.main': '#1a62b0',
      'light.success.main': '#26702f',
      'light.background.default': '#f3f7f7',
      'dark.background.default': '#0c1618',
      'dark.background.paper': '#111e21',
      headingWeight: 500,
      radius: 10,
      capitals: false,
      focusRing: true,
    },
  },
  Orchard: { material: 3, choices: { seed: '#4c7a2a', headingFont: FONTS.Serif } },
  Dusk: { material: 3, choices: { seed: '#7b3fe4', variant: 'vibrant' } },
};
