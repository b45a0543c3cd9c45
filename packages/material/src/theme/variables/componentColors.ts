import { alpha, emphasize, parseColor } from '@lamella/tokens';
import { fade, mixInCss, shade, tint } from '../colorFunctions';
import type { Palette, PaletteColorName } from '../palette.types';
import { PALETTE_COLORS } from '../paletteDefaults';

export interface VariableContext {
  /** `var()` for a palette path such as `grey-100`, with a fallback if one is given. */
  reference: (path: string, fallback?: string) => string;
  colorSpace: string | undefined;
}

type Tokens = Record<string, string>;

const SEVERITIES = ['error', 'info', 'success', 'warning'] as const;

const forEach = <Name extends string>(names: readonly Name[], tokens: (name: Name) => Tokens): Tokens =>
  Object.assign({}, ...names.map(tokens));

/** The colours that single components read, derived from a palette. */
export function componentColors(palette: Palette, { reference, colorSpace }: VariableContext): Record<string, Tokens> {
  const isLight = palette.mode === 'light';
  const byMode = <Value>(light: Value, dark: Value): Value => (isLight ? light : dark);
  const valueOf = (path: string): string =>
    path.split('-').reduce((group, key) => (group as never)[key], palette as unknown) as string;
  const link = (path: string): string => reference(path, valueOf(path));
  const grey = (light: number | string, dark: number | string): string => link(`grey-${byMode(light, dark)}`);
  // With native colours the browser mixes from the variable, so that a change of it in CSS carries through.
  const operand = (path: string): string => (colorSpace ? reference(path) : valueOf(path));
  const lighter = (path: string, amount: number): string => tint(operand(path), amount, colorSpace);
  const darker = (path: string, amount: number): string => shade(operand(path), amount, colorSpace);
  const faded = (color: PaletteColorName, darkAmount: number): string =>
    isLight ? lighter(`${color}-main`, 0.62) : darker(`${color}-main`, darkAmount);
  const textOn = (color: string): string =>
    colorSpace || parseColor(color) ? palette.getContrastText(color) : byMode('#fff', '#000');
  const stressed = (path: string, amount: number): string =>
    parseColor(valueOf(path)) ? emphasize(valueOf(path), amount) : byMode(darker, lighter)(path, amount);
  const translucent = (path: string, opacity: number): string =>
    colorSpace ? mixInCss(colorSpace, reference(path), 'transparent', 1 - opacity) : fade(valueOf(path), opacity);
  const ink = (light: number, dark: number): string =>
    byMode(`rgba(0, 0, 0, ${light})`, `rgba(255, 255, 255, ${dark})`);

  const snackbar = colorSpace
    ? byMode(darker('background-default', 0.6825), lighter('background-default', 0.985))
    : stressed('background-default', byMode(0.8, 0.98));
  const divider = colorSpace
    ? reference('divider')
    : parseColor(palette.divider)
      ? alpha(palette.divider, 1)
      : palette.divider;
  const skeletonOpacity = byMode(0.11, 0.13);

  return {
    Alert: forEach(SEVERITIES, (color) => ({
      [`${color}Color`]: byMode(darker, lighter)(`${color}-light`, 0.6),
      [`${color}FilledBg`]: link(`${color}-${byMode('main', 'dark')}`),
      [`${color}FilledColor`]: textOn(palette[color][byMode('main', 'dark')]),
      [`${color}StandardBg`]: byMode(lighter, darker)(`${color}-light`, 0.9),
      [`${color}IconColor`]: link(`${color}-main`),
    })),
    AppBar: {
      defaultBg: grey(100, 900),
      ...(!isLight && { darkBg: link('background-paper'), darkColor: link('text-primary') }),
    },
    Avatar: { defaultBg: grey(400, 600) },
    Button: { inheritContainedBg: grey(300, 800), inheritContainedHoverBg: grey('A100', 700) },
    Chip: { defaultBorder: grey(400, 700), defaultAvatarColor: grey(700, 300), defaultIconColor: grey(700, 300) },
    FilledInput: { bg: ink(0.06, 0.09), hoverBg: ink(0.09, 0.13), disabledBg: ink(0.12, 0.12) },
    LinearProgress: forEach(PALETTE_COLORS, (color) => ({ [`${color}Bg`]: faded(color, 0.5) })),
    Skeleton: {
      // The fallback is never used. It is spelt as in Material UI, whose theme values apps keep in snapshots.
      bg: colorSpace
        ? translucent('text-primary', skeletonOpacity)
        : `rgba(${reference('text-primaryChannel', 'undefined')} / ${skeletonOpacity})`,
    },
    Slider: forEach(PALETTE_COLORS, (color) => ({ [`${color}Track`]: faded(color, 0.5) })),
    SnackbarContent: { bg: snackbar, color: colorSpace ? byMode('#fff', 'rgba(0, 0, 0, 0.87)') : textOn(snackbar) },
    SpeedDialAction: { fabHoverBg: stressed('background-paper', 0.15) },
    StepConnector: { border: grey(400, 600) },
    StepContent: { border: grey(400, 600) },
    Switch: {
      defaultColor: link(byMode('common-white', 'grey-300')),
      defaultDisabledColor: grey(100, 600),
      ...forEach(PALETTE_COLORS, (color) => ({ [`${color}DisabledColor`]: faded(color, 0.55) })),
    },
    TableCell: { border: isLight ? tint(divider, 0.88, colorSpace) : shade(divider, 0.68, colorSpace) },
    Tooltip: { bg: translucent('grey-700', 0.92) },
  };
}
