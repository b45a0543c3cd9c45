import type { CSSObject } from '@lamella/system';
import type { buttonRecipe } from '../../buttons/Button/Button.recipe';
import type { touchRippleRecipe } from '../../buttons/ButtonBase/TouchRipple.recipe';
import type { fabRecipe } from '../../buttons/Fab/Fab.recipe';
import { withRingShadow } from '../../engine/focusRing';
import { FORCED_BORDER } from '../../engine/forcedColors';
import { selectorOf } from '../../engine/recipe';
import type { speedDialActionRecipe } from '../../navigation/SpeedDialAction/SpeedDialAction.recipe';
import { layersIn, length, mix, stateLayers, type Kit } from './kit';
import type { SkinOf, SlotSkin, StateOf } from './skin.types';

type ButtonState = StateOf<typeof buttonRecipe>;

/** The block padding, then the inline padding of a button with a container and of one without. */
const PADDINGS: Record<string, [number, number, number] | undefined> = {
  small: [6, 16, 8],
  medium: [10, 24, 12],
  large: [14, 32, 16],
};

/** Pill-shaped, unless a vertical group asks for less. */
export const pill = ({ shape }: Kit): string => `var(--m3-group-corner, ${length(shape.cornerFull)})`;

/** The shadows of a control at rest and under the pointer. */
const raised = (kit: Kit, rest: string, hovered: string): CSSObject => ({
  boxShadow: rest,
  '&:hover': { boxShadow: hovered, '@media (hover: none)': { boxShadow: rest } },
  '&:active': { boxShadow: rest },
  '&.Mui-focusVisible': { boxShadow: withRingShadow(kit.theme, rest) },
});

function filled(kit: Kit, state: ButtonState, background: string, color: string): CSSObject[] {
  const rest = state.variant === 'elevated' ? 1 : 0;
  return [
    { '--variant-containedColor': color, color: 'var(--variant-containedColor)' },
    { backgroundColor: 'var(--variant-containedBg)' },
    layersIn('--variant-containedBg', color, background),
    state.disableElevation ? {} : raised(kit, kit.shadow(rest), kit.shadow(rest ? 2 : 1)),
    { '&.Mui-disabled': { backgroundColor: kit.disabled.container, boxShadow: 'none' } },
    FORCED_BORDER,
  ];
}

function buttonColors(kit: Kit, state: ButtonState): CSSObject[] {
  const accent = kit.accent(state.color);
  const main = accent?.main ?? 'currentColor';
  // A snackbar gives its actions a colour that can be read on it.
  const label = accent ? `var(--m3-action-color, ${main})` : main;
  switch (state.variant) {
    case 'contained':
      return filled(kit, state, accent?.main ?? mix(main, 0.12), accent?.on ?? main);
    case 'tonal': {
      const tonal = state.color === 'primary' ? kit.accent('secondary') : accent;
      return filled(kit, state, tonal?.container ?? mix(main, 0.12), tonal?.onContainer ?? main);
    }
    case 'elevated':
      return filled(kit, state, kit.color.surfaceContainerLow, accent?.main ?? kit.color.onSurface);
    case 'outlined': {
      const outline = { '--variant-outlinedBorder': state.color === 'primary' ? kit.color.outline : main };
      return [
        { '--variant-outlinedColor': label, ...outline, '@media (hover: hover)': { '&:hover': outline } },
        layersIn('--variant-outlinedBg', label),
        { '&.Mui-focusVisible.Mui-focusVisible': { '--variant-outlinedBorder': label } },
      ];
    }
    case 'text':
      return [{ '--variant-textColor': label }, layersIn('--variant-textBg', label)];
    default:
      return [];
  }
}

function buttonPadding({ size, variant }: ButtonState): CSSObject {
  const [block, contained, bare] = PADDINGS[size] ?? PADDINGS.medium!;
  const border = variant === 'outlined' ? 1 : 0;
  return { padding: `${block - border}px ${(variant === 'text' ? bare : contained) - border}px` };
}

/** An icon stands nearer to its edge than a label does. */
const buttonIcon =
  (outer: 'marginInlineStart' | 'marginInlineEnd'): SlotSkin<ButtonState> =>
  (_kit, { size, variant }) => ({
    [outer]: variant === 'text' ? 0 : size === 'small' ? -4 : -8,
    '& > *:nth-of-type(1)': { fontSize: size === 'large' ? 20 : 18 },
  });

export const MuiButton: SkinOf<typeof buttonRecipe> = {
  root: (kit, state) => [
    { borderRadius: pill(kit), fontSize: kit.theme.typography.button.fontSize, ...buttonPadding(state) },
    ...buttonColors(kit, state),
  ],
  startIcon: buttonIcon('marginInlineStart'),
  endIcon: buttonIcon('marginInlineEnd'),
  loadingIndicator: (_kit, { fullWidth, loadingPosition, size, variant }) => {
    if (fullWidth || loadingPosition === 'center') return undefined;
    const [, contained, bare] = PADDINGS[size] ?? PADDINGS.medium!;
    const inset = variant === 'text' ? bare : contained - (size === 'small' ? 4 : 8);
    return { [loadingPosition === 'start' ? 'insetInlineStart' : 'insetInlineEnd']: inset };
  },
};

const FAB_SIZES: Record<string, number | undefined> = { small: 40, medium: 48 };

export const MuiFab: SkinOf<typeof fabRecipe> = {
  root(kit, { color: name, size = 'large', variant }) {
    const side = FAB_SIZES[size] ?? 56;
    const accent = kit.accent(name);
    const color = accent?.onContainer ?? (name === 'inherit' ? 'currentColor' : kit.accent('primary')!.main);
    return [
      { height: side, borderRadius: size === 'small' ? kit.shape.cornerMedium : kit.shape.cornerLarge, color },
      variant === 'extended' && { minWidth: side, padding: size === 'small' ? '0 12px' : '0 16px' },
      stateLayers(color, accent?.container ?? kit.color.surfaceContainerHigh),
      raised(kit, kit.shadow(3), kit.shadow(4)),
      { '&.Mui-disabled': { backgroundColor: kit.disabled.container, boxShadow: 'none' } },
    ];
  },
};

export const MuiSpeedDialAction: SkinOf<typeof speedDialActionRecipe> = {
  fab(kit) {
    const { container, onContainer } = kit.accent('secondary')!;
    return { color: onContainer, ...stateLayers(onContainer, container) };
  },
};

export const MuiTouchRipple: SkinOf<typeof touchRippleRecipe> = {
  // The ripple reaches an opacity of 0.3, and this brings it down to that of the pressed state layer.
  root: () => ({ opacity: 0.4 }),
  // The ring shows the focus.
  ripple: ({ theme }) =>
    theme.focusVisible && { [`&${selectorOf('MuiTouchRipple', 'ripplePulsate')}`]: { display: 'none' } },
};
