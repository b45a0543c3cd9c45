import { visuallyHidden } from '@lamella/base/visuallyHidden';
import type { CSSObject } from '@lamella/system';
import { focusRing } from '../../engine/focusRing';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { RatingState } from './Rating.types';

const ring = (theme: Theme): CSSObject => ({ outline: '1px solid #999', ...focusRing(theme) });
const ENLARGED = { true: { transform: 'scale(1.2)' } };

const isEmptyLabel = (state: RatingState): boolean => Boolean(state.isEmptyLabel);
const isFocusedEmptyLabel = (state: RatingState): boolean => isEmptyLabel(state) && state.emptyValueFocused;

export const ratingRecipe = defineRecipe<RatingState>()('MuiRating', {
  props: {
    defaultValue: undefined,
    disabled: false,
    emptyIcon: undefined,
    emptyLabelText: 'Empty',
    getLabelText: undefined,
    highlightSelectedOnly: false,
    icon: undefined,
    max: 5,
    name: undefined,
    onChange: undefined,
    onChangeActive: undefined,
    precision: 1,
    readOnly: false,
    required: undefined,
    size: 'medium',
    value: undefined,
  },
  values: { size: ['small', 'medium', 'large'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['size{Size}', 'disabled', 'focusVisible', 'readOnly'],
      descendants: { visuallyHidden: [] },
      style: (theme) => ({
        display: 'inline-flex',
        position: 'relative',
        width: 'min-content',
        fontSize: theme.typography.pxToRem(24),
        textAlign: 'start',
        color: '#faaf00',
        cursor: 'pointer',
        WebkitTapHighlightColor: 'transparent',
        [`&${selectorOf('MuiRating', 'disabled')}`]: {
          opacity: tokensOf(theme).palette.action.disabledOpacity,
          pointerEvents: 'none',
        },
        [`&${selectorOf('MuiRating', 'focusVisible')} ${selectorOf('MuiRating', 'iconActive')}`]: ring(theme),
        [`& ${selectorOf('MuiRating', 'visuallyHidden')}`]: visuallyHidden,
      }),
      variants: {
        size: {
          small: ({ typography }) => ({ fontSize: typography.pxToRem(18) }),
          large: ({ typography }) => ({ fontSize: typography.pxToRem(30) }),
        },
        readOnly: { true: { pointerEvents: 'none' } },
      },
    },
    label: {
      tag: 'label',
      class: false,
      classes: [{ pristine: isEmptyLabel, label: isEmptyLabel, labelEmptyValueActive: isFocusedEmptyLabel }],
      overrides: [{ label: true, labelEmptyValueActive: isFocusedEmptyLabel }],
      style: (theme, state) => [
        { cursor: 'inherit' },
        isFocusedEmptyLabel(state) && {
          position: 'absolute',
          top: 0,
          bottom: 0,
          width: '100%',
          ...ring(theme),
        },
      ],
    },
    icon: {
      tag: 'span',
      classes: ['iconEmpty', 'iconFilled', 'iconHover', 'iconFocus', 'iconActive'],
      style: ({ transitions }) => ({
        display: 'flex',
        // An icon that is swapped under the mouse would lose the click.
        pointerEvents: 'none',
        transition: transitions.create('transform', { duration: transitions.duration.shortest }),
      }),
      variants: {
        iconActive: ENLARGED,
        iconEmpty: { true: (theme) => ({ color: tokensOf(theme).palette.action.disabled }) },
      },
    },
    decimal: {
      tag: 'span',
      classes: ['iconActive'],
      style: { position: 'relative' },
      variants: { iconActive: ENLARGED },
    },
    visuallyHidden: { tag: 'span', overrides: [] },
  },
});

export type RatingClassKey = ClassKeyOf<typeof ratingRecipe>;
export interface RatingClasses extends Record<RatingClassKey, string> {}
export const ratingClasses: RatingClasses = classesOf(ratingRecipe);
export const getRatingUtilityClass = utilityClassOf(ratingRecipe);
