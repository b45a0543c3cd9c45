import {
  Box,
  MenuItem,
  Stack,
  TextField,
  ToggleButton,
  ToggleButtonGroup,
  Typography,
  type Theme,
} from '@lamella/material';
import { memo, useState, type MouseEvent, type ReactElement } from 'react';
import { FAMILIES } from '../../gallery/families';
import { MODES, type Mode } from '../design/choices';
import { Sampler } from './Sampler';
import { Themed } from './Themed';

const { layout: _layout, transitions: _transitions, ...THEMED_FAMILIES } = FAMILIES;
const SCENES = { sampler: { label: 'A little of everything', Demos: Sampler }, ...THEMED_FAMILIES };
type SceneName = keyof typeof SCENES;

/** The gallery's links are samples. Following one would take the theme out of the address. */
function holdLinks(event: MouseEvent): void {
  if ((event.target as Element).closest('a')) event.preventDefault();
}

const Scene = memo(function Scene({ name }: { name: SceneName }): ReactElement {
  const { Demos } = SCENES[name];
  return (
    <Stack id="gallery" spacing={3} onClickCapture={holdLinks} sx={{ p: { xs: '16px', sm: '32px' } }}>
      <Demos />
    </Stack>
  );
});

interface PreviewProps {
  theme: Theme;
  mode: Mode;
  /** The schemes that the theme has. */
  modes: Mode[];
  onModeChange: (mode: Mode) => void;
  onError: (error: unknown) => void;
}

export function Preview({ theme, mode, modes, onModeChange, onError }: PreviewProps): ReactElement {
  const [scene, setScene] = useState<SceneName>('sampler');

  return (
    <Stack
      id="preview"
      tabIndex={-1}
      component="section"
      aria-label="Preview"
      spacing={2}
      sx={{ minWidth: 0, minHeight: 0, outline: 0 }}
    >
      <Stack direction="row" sx={{ flexWrap: 'wrap', alignItems: 'center', gap: 1.5 }}>
        <Typography component="h2" sx={{ fontWeight: 500, flexGrow: 1 }}>
          Preview
        </Typography>
        <ToggleButtonGroup
          exclusive
          size="small"
          aria-label="Previewed scheme"
          value={mode}
          onChange={(_, next) => next && onModeChange(next)}
        >
          {MODES.map((option) => (
            <ToggleButton key={option} value={option} disabled={!modes.includes(option)} sx={{ px: 1.5 }}>
              {option === 'light' ? 'Light' : 'Dark'}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
        <TextField
          select
          size="small"
          label="Components"
          value={scene}
          onChange={(event) => setScene(event.target.value as SceneName)}
          sx={{ width: { xs: '100%', sm: 220 } }}
        >
          {Object.entries(SCENES).map(([name, { label }]) => (
            <MenuItem key={name} value={name}>
              {label}
            </MenuItem>
          ))}
        </TextField>
      </Stack>
      <Box
        sx={{
          border: 1,
          borderColor: 'divider',
          borderRadius: 3,
          overflow: 'auto',
          contain: 'paint',
          flex: '1 1 auto',
        }}
      >
        <Themed theme={theme} onError={onError}>
          <Scene name={scene} />
        </Themed>
      </Box>
    </Stack>
  );
}
