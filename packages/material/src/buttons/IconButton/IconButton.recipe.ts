import type { CSSObject } from '@lamella/system';
import { forcedColor } from '../../engine/forcedColors';
import {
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
import type { IconButtonOwnerState } from './IconButton';

const colored = (theme: Theme, color: string): CSSObject => ({
  color,
  '--IconButton-hoverBg': theme.alpha(color, tokensOf(theme).palette.action.hoverOpacity),
});

const edgeMargin = ({ size }: IconButtonOwnerState): number => (size === 'small' ? -3 : -12);

type State = IconButtonOwnerState & { variant?: string | undefined };

export const iconButtonRecipe = defineRecipe<State>()('MuiIconButton', {
  extends: buttonBaseRecipe,
  props: {
    centerRipple: true,
    color: 'default',
    disableFocusRipple: false,
    // Hides the theme's default for ButtonBase, which must not take the hover tint away. The body restores it.
    disableRipple: null as never,
    edge: false,
    loading: null,
    loadingIndicator: undefined,
    size: 'medium',
    // For Material 3 and a theme's own variants. Naming it keeps it off the element.
    variant: undefined,
  },
  values: { color: [...PALETTE_COLORS, 'inherit'], edge: ['start', 'end'], size: ['small', 'medium', 'large'] },
  slots: {
    root: {
      classes: [
        'loading',
        { 'color{Color}': (state) => state.color !== 'default' },
        'edge{Edge}',
        'size{Size}',
        'disabled',
      ],
      style: (theme) => {
        const { action } = tokensOf(theme).palette;
        return {
          flex: '0 0 auto',
          padding: 8,
          borderRadius: '50%',
          fontSize: theme.typography.pxToRem(24),
          textAlign: 'center',
          transition: theme.transitions.create('background-color', { duration: theme.transitions.duration.shortest }),
          ...colored(theme, action.active),
        };
      },
      variants: {
        disableHover: {
          false: {
            '&:hover': {
              backgroundColor: 'var(--IconButton-hoverBg)',
              '@media (hover: none)': { backgroundColor: 'transparent' },
            },
          },
        },
        edge: {
          start: (_theme, state) => ({ marginInlineStart: edgeMargin(state) }),
          end: (_theme, state) => ({ marginInlineEnd: edgeMargin(state) }),
        },
        color: paletteVariant((color, theme) => colored(theme, color.main), { inherit: { color: 'inherit' } }),
        size: {
          small: ({ typography }) => ({ padding: 5, fontSize: typography.pxToRem(18) }),
          large: ({ typography }) => ({ padding: 12, fontSize: typography.pxToRem(28) }),
        },
        disabled: {
          true: (theme) => ({
            '&.Mui-disabled': { backgroundColor: 'transparent', color: tokensOf(theme).palette.action.disabled },
            [`&${selectorOf('MuiIconButton', 'loading')}`]: HIDDEN_LABEL,
          }),
        },
      },
    },
    loadingWrapper: { tag: 'span', style: { display: 'contents' } },
    loadingIndicator: {
      tag: 'span',
      style: (theme, { loading }) => ({
        display: loading ? 'flex' : 'none',
        position: 'absolute',
        visibility: 'visible',
        top: '50%',
        left: '50%',
        transform: 'translate(-50%, -50%)',
        color: tokensOf(theme).palette.action.disabled,
        ...forcedColor('GrayText'),
      }),
    },
  },
});

export type IconButtonClassKey = ClassKeyOf<typeof iconButtonRecipe>;
export interface IconButtonClasses extends Record<IconButtonClassKey, string> {}
export const iconButtonClasses: IconButtonClasses = classesOf(iconButtonRecipe);
export const getIconButtonUtilityClass = utilityClassOf(iconButtonRecipe);
