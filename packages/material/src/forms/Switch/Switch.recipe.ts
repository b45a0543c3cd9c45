import type { CSSObject, Recipe } from '@lamella/system';
import { directionSign, SIGN } from '../../engine/direction';
import { FORCED } from '../../engine/forcedColors';
import {
  byMode,
  classesOf,
  defineRecipe,
  paletteColor,
  selectorOf,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { SwitchBaseState } from '../SwitchBase/SwitchBase.types';
import { halo, switchBaseRecipe } from '../SwitchBase/switchBaseRecipe';

/** A recipe and those that it extends, with their root as the `switchBase` slot. */
function asSwitchBase({ extends: base, slots: { root, ...slots }, ...recipe }: Recipe): Recipe<unknown, never> {
  return {
    ...recipe,
    extends: base && asSwitchBase(base),
    slots: { ...slots, switchBase: { ...root, class: 'root' } },
  } as never;
}

const fade = ({ transitions }: Theme, properties: string[]): string =>
  transitions.create(properties, { duration: transitions.duration.shortest });

const slide = (distance: number): CSSObject => ({
  '&.Mui-checked': { transform: `translateX(calc(${SIGN} * ${distance}px))` },
});

function checkedColors(theme: Theme, name: string): CSSObject | undefined {
  const main = paletteColor(theme, name)?.main;
  if (!main) return undefined;
  const faded =
    (theme.vars?.palette.Switch as Record<string, string | undefined> | undefined)?.[`${name}DisabledColor`] ??
    byMode(theme, theme.lighten(main, 0.62), theme.darken(main, 0.55));
  return {
    '&.Mui-checked': { color: main, ...halo(theme, main), '&.Mui-disabled': { color: faded } },
    [`&.Mui-checked + ${selectorOf('MuiSwitch', 'track')}`]: { backgroundColor: main },
  };
}

export const switchRecipe = defineRecipe<SwitchBaseState>()('MuiSwitch', {
  extends: asSwitchBase(switchBaseRecipe),
  values: { color: ['primary', 'secondary'], edge: ['start', 'end'], size: ['small', 'medium'] },
  extraClasses: ['checked', 'disabled'],
  slots: {
    root: {
      tag: 'span',
      classes: ['edge{Edge}', 'size{Size}'],
      style: {
        display: 'inline-flex',
        flexShrink: 0,
        verticalAlign: 'middle',
        position: 'relative',
        zIndex: 0,
        overflow: 'hidden',
        boxSizing: 'border-box',
        width: 58,
        height: 38,
        padding: 12,
        '@media print': { WebkitPrintColorAdjust: 'exact', printColorAdjust: 'exact' },
      },
      variants: {
        edge: { start: { marginInlineStart: -8 }, end: { marginInlineEnd: -8 } },
        size: {
          small: () => ({
            width: 40,
            height: 24,
            padding: 7,
            [`& ${selectorOf('MuiSwitch', 'thumb')}`]: { width: 16, height: 16 },
            [`& ${selectorOf('MuiSwitch', 'switchBase')}`]: { padding: 4, ...slide(16) },
          }),
        },
      },
    },
    switchBase: {
      classes: ['color{Color}'],
      descendants: { input: [] },
      style: (theme) => {
        const { action, common, grey } = tokensOf(theme).palette;
        const themed = theme.vars?.palette.Switch;
        return [
          {
            position: 'absolute',
            top: 0,
            insetInlineStart: 0,
            zIndex: 1,
            color: themed?.defaultColor ?? byMode(theme, common.white, grey[300]),
            transition: fade(theme, ['left', 'transform']),
            ...directionSign(theme),
            ...slide(20),
            '&.Mui-disabled': { color: themed?.defaultDisabledColor ?? byMode(theme, grey[100], grey[600]) },
            [`&.Mui-checked + ${selectorOf('MuiSwitch', 'track')}`]: { opacity: 0.5 },
            [`&.Mui-disabled + ${selectorOf('MuiSwitch', 'track')}`]: {
              opacity: theme.vars?.opacity.switchTrackDisabled ?? byMode(theme, 0.12, 0.2),
            },
            // The input covers the whole track, at either end of its travel.
            [`& ${selectorOf('MuiSwitch', 'input')}`]: { insetInlineStart: '-100%', width: '300%' },
            [FORCED]: {
              [`&.Mui-checked ${selectorOf('MuiSwitch', 'thumb')}`]: { backgroundColor: 'Highlight !important' },
              [`&.Mui-disabled + ${selectorOf('MuiSwitch', 'track')}`]: { borderColor: 'GrayText !important' },
              [`&.Mui-disabled.Mui-checked ${selectorOf('MuiSwitch', 'thumb')}`]: {
                backgroundColor: 'GrayText !important',
              },
              [`& + ${selectorOf('MuiSwitch', 'track')}`]: { opacity: '1 !important' },
            },
          },
          halo(theme, action.active),
        ];
      },
      variants: { color: checkedColors },
    },
    input: { overrides: [] },
    thumb: {
      tag: 'span',
      style: (theme) => ({
        boxSizing: 'border-box',
        width: 20,
        height: 20,
        // Forced colours drop backgrounds and show this border.
        border: '1px solid transparent',
        borderRadius: '50%',
        backgroundColor: 'currentColor',
        boxShadow: tokensOf(theme).shadows[1],
      }),
    },
    track: {
      tag: 'span',
      style: (theme) => ({
        zIndex: -1,
        boxSizing: 'border-box',
        width: '100%',
        height: '100%',
        border: '1px solid transparent',
        borderRadius: 7,
        backgroundColor:
          theme.vars?.palette.common.onBackground ??
          byMode(theme, theme.palette.common.black, theme.palette.common.white),
        opacity: theme.vars?.opacity.switchTrack ?? byMode(theme, 0.38, 0.3),
        transition: fade(theme, ['opacity', 'background-color']),
      }),
    },
  },
});

export type SwitchClassKey = ClassKeyOf<typeof switchRecipe>;
export interface SwitchClasses extends Record<SwitchClassKey, string> {}
export const switchClasses: SwitchClasses = classesOf(switchRecipe);
export const getSwitchUtilityClass = utilityClassOf(switchRecipe);
