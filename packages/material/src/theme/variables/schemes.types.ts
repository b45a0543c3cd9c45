import type { OverridableStringUnion } from '@lamella/system';
import type { Palette, PaletteColorName, PaletteOptions, TypeBackground } from '../palette.types';

/** Augment to add a colour scheme's name. */
export interface ColorSchemeOverrides {}
export type DefaultColorScheme = 'light' | 'dark';
export type ExtendedColorScheme = OverridableStringUnion<never, ColorSchemeOverrides>;
export type SupportedColorScheme = DefaultColorScheme | ExtendedColorScheme;

type Tokens<Name extends string> = Record<Name, string>;
type Severity = 'error' | 'info' | 'success' | 'warning';

export interface Opacity extends Record<
  'inputPlaceholder' | 'inputUnderline' | 'switchTrackDisabled' | 'switchTrack',
  number
> {}

/** The gradient that lightens a dark surface, for each elevation. */
export type Overlays = Array<string | undefined>;

export interface PaletteCommonChannel extends Tokens<`${'background' | 'onBackground'}${'' | 'Channel'}`> {}
export interface PaletteColorChannel extends Tokens<`${'main' | 'light' | 'dark' | 'contrastText'}Channel`> {}
export interface PaletteActionChannel extends Tokens<'activeChannel' | 'selectedChannel'> {}
export interface PaletteTextChannel extends Tokens<'primaryChannel' | 'secondaryChannel'> {}
export interface PaletteBackgroundChannel extends Tokens<'defaultChannel' | 'paperChannel'> {}
export interface PaletteAlert extends Tokens<`${Severity}${'Color' | 'FilledBg' | 'FilledColor' | 'StandardBg' | 'IconColor'}`> {}
export interface PaletteAppBar extends Tokens<'defaultBg' | 'darkBg' | 'darkColor'> {}
export interface PaletteAvatar extends Tokens<'defaultBg'> {}
export interface PaletteButton extends Tokens<'inheritContainedBg' | 'inheritContainedHoverBg'> {}
export interface PaletteChip extends Tokens<'defaultBorder' | 'defaultAvatarColor' | 'defaultIconColor'> {}
export interface PaletteFilledInput extends Tokens<'bg' | 'hoverBg' | 'disabledBg'> {}
export interface PaletteLinearProgress extends Tokens<`${PaletteColorName}Bg`> {}
export interface PaletteSkeleton extends Tokens<'bg'> {}
export interface PaletteSlider extends Tokens<`${PaletteColorName}Track`> {}
export interface PaletteSnackbarContent extends Tokens<'bg' | 'color'> {}
export interface PaletteSpeedDialAction extends Tokens<'fabHoverBg'> {}
export interface PaletteStepConnector extends Tokens<'border'> {}
export interface PaletteStepContent extends Tokens<'border'> {}
export interface PaletteSwitch extends Tokens<'defaultColor' | `${PaletteColorName | 'default'}DisabledColor`> {}
export interface PaletteTableCell extends Tokens<'border'> {}
export interface PaletteTooltip extends Tokens<'bg'> {}

/** The colours that single components read when a theme has CSS variables. */
export interface ComponentColors {
  Alert: PaletteAlert;
  AppBar: PaletteAppBar;
  Avatar: PaletteAvatar;
  Button: PaletteButton;
  Chip: PaletteChip;
  FilledInput: PaletteFilledInput;
  LinearProgress: PaletteLinearProgress;
  Skeleton: PaletteSkeleton;
  Slider: PaletteSlider;
  SnackbarContent: PaletteSnackbarContent;
  SpeedDialAction: PaletteSpeedDialAction;
  StepConnector: PaletteStepConnector;
  StepContent: PaletteStepContent;
  Switch: PaletteSwitch;
  TableCell: PaletteTableCell;
  Tooltip: PaletteTooltip;
}

/** What CSS variables add to a palette. */
export interface CssVarsPalette extends ComponentColors, Record<PaletteColorName, PaletteColorChannel> {
  common: PaletteCommonChannel;
  text: PaletteTextChannel;
  background: PaletteBackgroundChannel;
  action: PaletteActionChannel;
  dividerChannel: string;
}

export interface ColorSystemOptions {
  /** The scheme's colours. */
  palette?:
    | (PaletteOptions & { [Name in keyof ComponentColors]?: Partial<ComponentColors[Name]> | undefined } & {
        background?: Partial<TypeBackground & PaletteBackgroundChannel> | undefined;
        common?: Partial<PaletteCommonChannel> | undefined;
        dividerChannel?: string | undefined;
      })
    | undefined;
  /** The scheme's opacities. */
  opacity?: Partial<Opacity> | undefined;
  /** The gradient that lightens a dark surface, for each elevation. */
  overlays?: Overlays | undefined;
}

/** One colour scheme. */
export interface ColorSystem {
  /** The scheme's colours. */
  palette: Palette & CssVarsPalette;
  /** The scheme's opacities. */
  opacity: Opacity;
  /** The gradient that lightens a dark surface, for each elevation. */
  overlays: Overlays;
}
