import { Box, type Theme } from '@lamella/material';
import type { ReactElement } from 'react';
import { PALETTE_COLORS, SOURCE_COLORS, type Mode, type PalettePath, type SourceColor } from '../design/choices';
import { modesOf, seedOf } from '../design/colorOptions';
import type { Design } from '../design/design';
import { valueAt } from '../design/tree';
import { ColorField } from './ColorField';
import { Group, OptionField, type Choose } from './fields';

const GRID = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(125px, 1fr))',
  columnGap: 1.5,
  rowGap: 2,
};

const HINTS = {
  light: 'Of the light scheme. Empty a field to reset it.',
  dark: 'Of the dark scheme. Accents follow the light ones until you set them.',
  seed: 'Both schemes are drawn from these. Empty a field to reset it.',
  roles: 'The file gives each role. A change here draws them again from the seed.',
};

interface ColorsProps {
  design: Design;
  theme: Theme;
  mode: Mode;
  choose: Choose;
}

export function Colors({ design, theme, mode, choose }: ColorsProps): ReactElement {
  const { material, choices, tokens } = design;
  const modes = modesOf(design);
  const shown = (path: string): string => String(valueAt(theme.palette, path));
  return (
    <Group title="Colours" hint={HINTS[material === 2 ? mode : tokens?.material3 ? 'roles' : 'seed']}>
      {material === 2 ? (
        <Box sx={GRID}>
          {(Object.keys(PALETTE_COLORS) as PalettePath[]).map((path) => (
            <ColorField
              key={path}
              label={PALETTE_COLORS[path]}
              value={shown(path)}
              onChange={(color) => choose(`${mode}.${path}`, color)}
            />
          ))}
        </Box>
      ) : (
        <Box sx={GRID}>
          {(Object.keys(SOURCE_COLORS) as SourceColor[]).map((name) => (
            <ColorField
              key={name}
              label={SOURCE_COLORS[name]}
              value={name === 'seed' ? seedOf(design) : (choices[name] ?? shown(`${name}.main`))}
              onChange={(color) => choose(name, color)}
            />
          ))}
          <OptionField name="variant" label="Style" value={choices.variant ?? 'tonalSpot'} choose={choose} />
          <OptionField
            name="contrastLevel"
            label="Contrast"
            value={choices.contrastLevel ?? 'standard'}
            choose={choose}
          />
        </Box>
      )}
      <OptionField name="schemes" label="Schemes" value={modes.length > 1 ? 'both' : modes[0]} choose={choose} />
    </Group>
  );
}
