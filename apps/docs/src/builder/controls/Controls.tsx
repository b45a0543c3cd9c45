import { Chip, FormControlLabel, Stack, Switch, ToggleButton, ToggleButtonGroup, type Theme } from '@lamella/material';
import { visuallyHidden } from '@lamella/material/utils';
import type { ReactElement } from 'react';
import type { Mode } from '../design/choices';
import { PRESETS, type Design } from '../design/design';
import { valueAt } from '../design/tree';
import type { Action } from '../useDesign';
import { Colors } from './Colors';
import { Group, RangeField, type Choose } from './fields';
import { FontField } from './FontField';

interface ControlsProps {
  design: Design;
  /** The previewed theme. Each control shows its value, whether that was chosen, imported or a default. */
  theme: Theme;
  mode: Mode;
  dispatch: (action: Action) => void;
}

export function Controls({ design, theme, mode, dispatch }: ControlsProps): ReactElement {
  const { material, choices, tokens } = design;
  const shown = (path: string): unknown => valueAt(theme, path);
  const edit = (change: Partial<Design>): void => dispatch({ type: 'edit', design: { ...design, ...change } });
  const replace = (design: Design, title: string): void =>
    dispatch({ type: 'replace', design, notice: { severity: 'success', title } });
  const choose: Choose = (name, value) => edit({ choices: { ...choices, [name]: value } });
  const hasCornerScale = material === 3 && choices.radius === undefined;

  return (
    <Stack
      component="section"
      aria-label="Settings"
      sx={{ minWidth: 0, gap: 4, '& :is(input, [role=combobox])': { scrollMarginBottom: 96 } }}
    >
      <h2 style={visuallyHidden}>Settings</h2>
      <Group title="Start from">
        <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1 }}>
          {Object.entries(PRESETS).map(([name, preset]) => (
            <Chip key={name} variant="outlined" label={name} onClick={() => replace(preset, `Started from ${name}.`)} />
          ))}
          {tokens && <Chip color="primary" label={tokens.name} />}
        </Stack>
        <ToggleButtonGroup
          exclusive
          fullWidth
          size="small"
          aria-label="Material version"
          value={material}
          onChange={(_, next) => next && edit({ material: next })}
        >
          <ToggleButton value={2}>Material 2</ToggleButton>
          <ToggleButton value={3}>Material 3</ToggleButton>
        </ToggleButtonGroup>
      </Group>
      <Colors design={design} theme={theme} mode={mode} choose={choose} />
      <Group title="Type">
        <FontField
          label="Text font"
          value={String(shown('typography.body1.fontFamily'))}
          onChange={(font) => choose('font', font)}
        />
        <FontField
          label="Heading font"
          value={String(shown('typography.h1.fontFamily'))}
          onChange={(font) => choose('headingFont', font)}
        />
        <RangeField name="fontSize" label="Text size" unit="px" value={shown('typography.fontSize')} choose={choose} />
        <RangeField
          name="headingWeight"
          label="Heading weight"
          value={shown('typography.h4.fontWeight')}
          choose={choose}
        />
        <FormControlLabel
          label="Capitals in buttons"
          control={
            <Switch
              checked={shown('typography.button.textTransform') === 'uppercase'}
              onChange={(_, on) => choose('capitals', on)}
            />
          }
        />
      </Group>
      <Group title="Shape">
        {material === 3 && (
          <FormControlLabel
            label="One radius for all corners"
            control={<Switch checked={!hasCornerScale} onChange={(_, on) => choose('radius', on ? 8 : undefined)} />}
          />
        )}
        {!hasCornerScale && (
          <RangeField
            name="radius"
            label="Corner radius"
            unit="px"
            value={shown('shape.borderRadius')}
            choose={choose}
          />
        )}
        <RangeField name="spacing" label="Spacing unit" value={theme.spacing(1)} choose={choose} />
        <FormControlLabel
          label="Focus rings"
          control={<Switch checked={Boolean(theme.focusVisible)} onChange={(_, on) => choose('focusRing', on)} />}
        />
      </Group>
    </Stack>
  );
}
