import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { DividerOwnerState as State } from './Divider';

const isVertical = (state: State): boolean => state.orientation === 'vertical';
const textAt =
  (side: string) =>
  (state: State): boolean =>
    state.textAlign === side && !isVertical(state);

/** With content, the line is drawn in two pieces, which take their style from the root's border. */
function aroundContent(theme: Theme, state: State): CSSObject {
  const line = `thin solid ${tokensOf(theme).palette.divider}`;
  const piece = isVertical(state)
    ? { height: '100%', borderInlineStart: line, borderInlineStartStyle: 'inherit' }
    : { width: '100%', borderTop: line, borderTopStyle: 'inherit' };
  return {
    display: 'flex',
    flexDirection: isVertical(state) ? 'column' : undefined,
    textAlign: 'center',
    border: 0,
    borderTopStyle: 'solid',
    borderInlineStartStyle: 'solid',
    '&::before, &::after': { content: '""', alignSelf: 'center', ...(piece as CSSObject) },
  };
}

const pieces =
  (before: string, after: string) =>
  (_theme: Theme, state: State): CSSObject | false =>
    !isVertical(state) && { '&::before': { width: before }, '&::after': { width: after } };

export const dividerRecipe = defineRecipe<State>()('MuiDivider', {
  props: {
    absolute: false,
    flexItem: false,
    light: false,
    orientation: 'horizontal',
    textAlign: 'center',
    variant: 'fullWidth',
  },
  values: { variant: ['fullWidth', 'inset', 'middle'] },
  slots: {
    root: {
      tag: 'hr',
      classes: [
        'absolute',
        '{variant}',
        'light',
        { vertical: isVertical },
        'flexItem',
        'withChildren',
        { withChildrenVertical: (state) => state.withChildren && isVertical(state) },
        { textAlignRight: textAt('right'), textAlignLeft: textAt('left') },
      ],
      style: (theme) => ({
        flexShrink: 0,
        margin: 0,
        borderWidth: 0,
        borderStyle: 'solid',
        borderColor: tokensOf(theme).palette.divider,
        borderBottomWidth: 'thin',
      }),
      variants: {
        absolute: { true: { position: 'absolute', bottom: 0, insetInlineStart: 0, width: '100%' } },
        light: { true: (theme) => ({ borderColor: theme.alpha(tokensOf(theme).palette.divider, 0.08) }) },
        variant: {
          inset: { marginInlineStart: 72 },
          middle: ({ spacing }, state) =>
            isVertical(state) ? { marginTop: spacing(1), marginBottom: spacing(1) } : { marginInline: spacing(2) },
        },
        orientation: { vertical: { height: '100%', borderBottomWidth: 0, borderInlineEndWidth: 'thin' } },
        flexItem: { true: { alignSelf: 'stretch', height: 'auto' } },
        withChildren: { true: aroundContent },
        textAlign: { left: pieces('10%', '90%'), right: pieces('90%', '10%') },
      },
    },
    wrapper: {
      tag: 'span',
      classes: [{ wrapperVertical: isVertical }],
      style: ({ spacing }, state) => {
        const gap = `calc(${spacing(1)} * 1.2)`;
        return {
          display: 'inline-block',
          paddingInline: gap,
          whiteSpace: 'nowrap',
          ...(isVertical(state) && { paddingTop: gap, paddingBottom: gap }),
        };
      },
    },
  },
});

export type DividerClassKey = ClassKeyOf<typeof dividerRecipe>;
export interface DividerClasses extends Record<DividerClassKey, string> {}
export const dividerClasses: DividerClasses = classesOf(dividerRecipe);
export const getDividerUtilityClass = utilityClassOf(dividerRecipe);
