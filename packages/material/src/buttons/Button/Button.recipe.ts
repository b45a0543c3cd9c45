import type { CSSObject } from '@lamella/system';
import { withRingShadow } from '../../engine/focusRing';
import { FORCED_BORDER, forcedColor } from '../../engine/forcedColors';
import {
  byMode,
  classesOf,
  defineRecipe,
  PALETTE_COLORS,
  paletteVariant,
  selectorOf,
  tokensOf,
  utilityClassOf,
  type ClassKeyOf,
} from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import { buttonBaseRecipe } from '../ButtonBase/ButtonBase.recipe';
import { HIDDEN_LABEL } from '../hiddenLabel';
import type { ButtonOwnerState } from './Button.types';

type State = ButtonOwnerState;
type Side = 'start' | 'end';

const ICON_SIZES: Record<string, number | undefined> = { small: 18, medium: 20, large: 22 };
const FADING = ['background-color', 'box-shadow', 'border-color'];
const INLINE = { start: 'InlineStart', end: 'InlineEnd' };

// An empty text box before a start icon, so that the label and not the icon sets the baseline.
const LABEL_BASELINE = { '&::before': { content: '"\\200b"', width: 0, overflow: 'hidden' } };

const transition = ({ transitions }: Theme, properties: string[]): string =>
  transitions.create(properties, { duration: transitions.duration.short });

const onHover = (style: CSSObject): CSSObject => ({ '@media (hover: hover)': { '&:hover': style } });

/** The background of a hovered text or outlined button. */
function hoverTint(theme: Theme, color: string): CSSObject {
  const tint = theme.alpha(color, tokensOf(theme).palette.action.hoverOpacity);
  return { '--variant-textBg': tint, '--variant-outlinedBg': tint };
}

/** A custom variant keeps the base size. */
const sized =
  (fontSize: number, paddings: Record<string, string | undefined>) =>
  (theme: Theme, { variant }: State): CSSObject | undefined =>
    paddings[variant] ? { padding: paddings[variant], fontSize: theme.typography.pxToRem(fontSize) } : undefined;

const iconStyle =
  (side: Side) =>
  (theme: Theme, state: State): CSSObject => {
    const [outer, inner] = side === 'start' ? [INLINE.start, INLINE.end] : [INLINE.end, INLINE.start];
    const holdsIndicator = state.loadingPosition === side;
    return {
      display: 'inherit',
      [`margin${outer}`]: state.size === 'small' ? -2 : -4,
      [`margin${inner}`]: holdsIndicator && state.loading && state.fullWidth ? -8 : 8,
      ...(holdsIndicator && state.loading && { opacity: 0, transition: transition(theme, ['opacity']) }),
      '& > *:nth-of-type(1)': { fontSize: ICON_SIZES[state.size] },
    };
  };

const indicatorAt =
  (side: Side) =>
  (_theme: Theme, { fullWidth, size, variant }: State): CSSObject => {
    const inset = `inset${INLINE[side]}`;
    if (fullWidth) return { position: 'relative', [inset]: -10 };
    return { [inset]: variant === 'text' ? 6 : size === 'small' ? 10 : 14 };
  };

export const buttonRecipe = defineRecipe<State>()('MuiButton', {
  extends: buttonBaseRecipe,
  props: {
    color: 'primary',
    disableElevation: false,
    disableFocusRipple: false,
    endIcon: undefined,
    fullWidth: false,
    loading: null,
    loadingIndicator: undefined,
    loadingPosition: 'center',
    size: 'medium',
    startIcon: undefined,
    variant: 'text',
  },
  values: {
    color: [...PALETTE_COLORS, 'inherit'],
    loadingPosition: ['start', 'center', 'end'],
    size: ['small', 'medium', 'large'],
    variant: ['text', 'outlined', 'contained'],
  },
  slots: {
    root: {
      classes: [
        '{variant}',
        '{variant}{Color}',
        'size{Size}',
        '{variant}Size{Size}',
        'color{Color}',
        'disableElevation',
        'fullWidth',
        'loading',
        { 'loadingPosition{LoadingPosition}': (state) => state.loading },
        'disabled',
        'focusVisible',
      ],
      style: (theme, { loadingPosition }) => ({
        ...theme.typography.button,
        minWidth: 64,
        padding: '6px 16px',
        borderRadius: tokensOf(theme).shape.borderRadius,
        // The label must vanish at once under a centred indicator, so its colour does not fade.
        transition: transition(theme, loadingPosition === 'center' ? FADING : [...FADING, 'color']),
        '&:hover': { textDecoration: 'none' },
        '&.Mui-disabled': { color: tokensOf(theme).palette.action.disabled },
      }),
      variants: {
        startIcon: { true: LABEL_BASELINE },
        variant: {
          text: { padding: '6px 8px', color: 'var(--variant-textColor)', backgroundColor: 'var(--variant-textBg)' },
          outlined: (theme) => ({
            padding: '5px 15px',
            border: '1px solid currentColor',
            borderColor: 'var(--variant-outlinedBorder, currentColor)',
            color: 'var(--variant-outlinedColor)',
            backgroundColor: 'var(--variant-outlinedBg)',
            '&.Mui-disabled': { border: `1px solid ${tokensOf(theme).palette.action.disabledBackground}` },
          }),
          contained: (theme) => {
            const { palette, shadows } = tokensOf(theme);
            return {
              color: 'var(--variant-containedColor)',
              backgroundColor: 'var(--variant-containedBg)',
              boxShadow: shadows[2],
              '&:hover': { boxShadow: shadows[4], '@media (hover: none)': { boxShadow: shadows[2] } },
              '&:active': { boxShadow: shadows[8] },
              '&.Mui-focusVisible': { boxShadow: withRingShadow(theme, shadows[6]) },
              '&.Mui-disabled': { boxShadow: shadows[0], backgroundColor: palette.action.disabledBackground },
              ...FORCED_BORDER,
            };
          },
        },
        color: paletteVariant(
          (color, theme) => ({
            '--variant-textColor': color.main,
            '--variant-outlinedColor': color.main,
            '--variant-outlinedBorder': theme.alpha(color.main, 0.5),
            '--variant-containedColor': color.contrastText,
            '--variant-containedBg': color.main,
            ...onHover({
              '--variant-containedBg': color.dark,
              '--variant-outlinedBorder': color.main,
              ...hoverTint(theme, color.main),
            }),
          }),
          {
            inherit: (theme) => {
              const { grey, text } = tokensOf(theme).palette;
              const themed = theme.vars?.palette.Button;
              return {
                color: 'inherit',
                borderColor: 'currentColor',
                '--variant-containedBg': themed?.inheritContainedBg ?? byMode(theme, grey[300], grey[800]),
                ...onHover({
                  '--variant-containedBg': themed?.inheritContainedHoverBg ?? byMode(theme, grey.A100, grey[700]),
                  ...hoverTint(theme, text.primary),
                }),
              };
            },
          },
        ),
        size: {
          small: sized(13, { text: '4px 5px', outlined: '3px 9px', contained: '4px 10px' }),
          large: sized(15, { text: '8px 11px', outlined: '7px 21px', contained: '8px 22px' }),
        },
        disableElevation: {
          true: (theme) => ({
            boxShadow: 'none',
            '&:hover, &:active, &.Mui-disabled': { boxShadow: 'none' },
            '&.Mui-focusVisible': { boxShadow: withRingShadow(theme, 'none') },
          }),
        },
        fullWidth: { true: { width: '100%' } },
        loadingPosition: {
          start: (_theme, { loading }) => loading && LABEL_BASELINE,
          center: (_theme, { loading }) => loading && { [`&${selectorOf('MuiButton', 'loading')}`]: HIDDEN_LABEL },
        },
      },
    },
    startIcon: { tag: 'span', classes: [{ icon: true }, 'iconSize{Size}'], style: iconStyle('start') },
    endIcon: { tag: 'span', classes: [{ icon: true }, 'iconSize{Size}'], style: iconStyle('end') },
    loadingWrapper: { tag: 'span', style: { display: 'contents' } },
    loadingIconPlaceholder: { tag: 'span', style: { display: 'inline-block', width: '1em', height: '1em' } },
    loadingIndicator: {
      tag: 'span',
      style: { display: 'flex', position: 'absolute', visibility: 'visible' },
      variants: {
        loadingPosition: {
          start: indicatorAt('start'),
          end: indicatorAt('end'),
          center: (theme) => ({
            left: '50%',
            transform: 'translate(-50%)',
            color: tokensOf(theme).palette.action.disabled,
            ...forcedColor('GrayText'),
          }),
        },
      },
    },
  },
});

export type ButtonClassKey = ClassKeyOf<typeof buttonRecipe>;
export interface ButtonClasses extends Record<ButtonClassKey, string> {}
export const buttonClasses: ButtonClasses = classesOf(buttonRecipe);
export const getButtonUtilityClass = utilityClassOf(buttonRecipe);
