import {
  Button,
  ButtonBase,
  ButtonGroup,
  Fab,
  IconButton,
  ToggleButton,
  ToggleButtonGroup,
  type IconButtonProps,
  type ToggleButtonGroupProps,
} from '@lamella/material';
import { useState, type ReactElement } from 'react';
import { FlagIcon, HomeIcon, PinIcon, PlusIcon } from '../../icons';
import { COLORS, Demo, SIZES, useIsMaterial3 } from '../Demo';

const VARIANTS = ['text', 'outlined', 'contained'] as const;
const MATERIAL3_VARIANTS = [...VARIANTS, 'tonal', 'elevated'] as const;
const ICON_VARIANTS = ['filled', 'tonal', 'outlined'] as const;

function Toggles({ orientation, color }: Pick<ToggleButtonGroupProps, 'color' | 'orientation'>): ReactElement {
  const [span, setSpan] = useState<string | null>('week');
  return (
    <ToggleButtonGroup
      exclusive
      aria-label="Span"
      orientation={orientation}
      color={color}
      value={span}
      onChange={(_, value) => setSpan(value)}
    >
      <ToggleButton value="day">Day</ToggleButton>
      <ToggleButton value="week">Week</ToggleButton>
      <ToggleButton value="month">Month</ToggleButton>
      <ToggleButton value="year" disabled>
        Year
      </ToggleButton>
    </ToggleButtonGroup>
  );
}

function IconButtons({ variant }: Pick<IconButtonProps, 'variant'>): ReactElement {
  const [pinned, setPinned] = useState('start');
  return (
    <Demo title={`IconButton, ${variant}`}>
      {SIZES.map((size) => (
        <IconButton key={size} variant={variant} size={size} aria-label={`Flag, ${size}`}>
          <FlagIcon fontSize="inherit" />
        </IconButton>
      ))}
      {(['tertiary', 'error', 'inherit'] as const).map((color) => (
        <IconButton key={color} variant={variant} color={color} aria-label={`Home, ${color}`}>
          <HomeIcon />
        </IconButton>
      ))}
      {['start', 'finish'].map((place) => (
        <IconButton
          key={place}
          variant={variant}
          aria-label={`Pin the ${place}`}
          aria-pressed={pinned === place}
          onClick={() => setPinned(place)}
        >
          <PinIcon />
        </IconButton>
      ))}
      <IconButton variant={variant} disabled aria-label="Add">
        <PlusIcon />
      </IconButton>
      <IconButton variant={variant} loading aria-label="Locate">
        <PinIcon />
      </IconButton>
    </Demo>
  );
}

export function Buttons(): ReactElement {
  const isMaterial3 = useIsMaterial3();
  const colors = isMaterial3 ? ([...COLORS, 'tertiary'] as const) : COLORS;
  return (
    <>
      {(isMaterial3 ? MATERIAL3_VARIANTS : VARIANTS).map((variant) => (
        <Demo key={variant} title={`Button, ${variant}`}>
          {colors.map((color) => (
            <Button key={color} variant={variant} color={color}>
              {color}
            </Button>
          ))}
          <Button variant={variant} size="small" startIcon={<PlusIcon />}>
            Small
          </Button>
          <Button variant={variant} size="large" endIcon={<FlagIcon />}>
            Large
          </Button>
          <Button variant={variant} disabled>
            Disabled
          </Button>
          <Button variant={variant} loading>
            Loading
          </Button>
          <Button variant={variant} loading loadingPosition="start" startIcon={<PlusIcon />}>
            Saving
          </Button>
          <Button variant={variant} href="#gallery">
            Link
          </Button>
        </Demo>
      ))}
      <Demo title="ButtonGroup">
        {VARIANTS.map((variant) => (
          <ButtonGroup key={variant} variant={variant} aria-label="Edit">
            <Button>Cut</Button>
            <Button>Copy</Button>
            <Button disabled>Paste</Button>
          </ButtonGroup>
        ))}
        <ButtonGroup orientation="vertical" aria-label="Move">
          <Button>Up</Button>
          <Button>Down</Button>
        </ButtonGroup>
      </Demo>
      <Demo title="ToggleButton">
        <Toggles />
        <Toggles color="primary" />
        <Toggles orientation="vertical" />
      </Demo>
      {isMaterial3 && ICON_VARIANTS.map((variant) => <IconButtons key={variant} variant={variant} />)}
      <Demo title="IconButton, Fab and ButtonBase">
        {SIZES.map((size) => (
          <IconButton key={size} size={size} aria-label={`Flag, ${size}`}>
            <FlagIcon fontSize="inherit" />
          </IconButton>
        ))}
        <IconButton color="primary" edge="end" aria-label="Home">
          <HomeIcon />
        </IconButton>
        <IconButton disabled aria-label="Pin">
          <PinIcon />
        </IconButton>
        <IconButton loading aria-label="Locate">
          <PinIcon />
        </IconButton>
        {SIZES.map((size) => (
          <Fab key={size} size={size} color="primary" aria-label={`Add, ${size}`}>
            <PlusIcon />
          </Fab>
        ))}
        <Fab variant="extended">
          <PinIcon sx={{ marginInlineEnd: 1 }} />
          Add a stop
        </Fab>
        <Fab disabled aria-label="Add">
          <PlusIcon />
        </Fab>
        <ButtonBase focusRipple sx={{ p: 1, typography: 'body2' }}>
          A bare button
        </ButtonBase>
      </Demo>
    </>
  );
}
