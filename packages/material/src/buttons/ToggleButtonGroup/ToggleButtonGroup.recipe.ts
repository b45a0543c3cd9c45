import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, selectorOf, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { NARROW } from '../../engine/screen';
import type { ToggleButtonGroupProps } from './ToggleButtonGroup.types';

/** Squares the corners where buttons meet, and leaves one border between them. */
function joined(side: 'InlineStart' | 'Top', leading: string[], trailing: string[]): CSSObject {
  const square = (corners: string[]): CSSObject =>
    Object.fromEntries(corners.map((corner) => [`border${corner}Radius`, 0]));
  const [first, middle, last] = ['firstButton', 'middleButton', 'lastButton'].map(
    (key) => `& ${selectorOf('MuiToggleButtonGroup', key)}`,
  );
  const seam = { [`border${side}`]: '1px solid transparent' };
  return {
    [`& ${selectorOf('MuiToggleButtonGroup', 'grouped')}.Mui-selected + ${selectorOf('MuiToggleButtonGroup', 'grouped')}.Mui-selected`]:
      {
        [`border${side}`]: 0,
        [`margin${side}`]: 0,
      },
    [`${first}, ${middle}`]: square(trailing),
    [`${last}, ${middle}`]: { ...square(leading), ...seam, [`margin${side}`]: -1 },
    [`${last}.Mui-disabled, ${middle}.Mui-disabled`]: seam,
  };
}

export const toggleButtonGroupRecipe = defineRecipe<Omit<ToggleButtonGroupProps, 'classes'>>()('MuiToggleButtonGroup', {
  props: {
    color: 'standard',
    defaultValue: undefined,
    disabled: false,
    exclusive: false,
    fullWidth: false,
    name: undefined,
    onChange: undefined,
    orientation: 'horizontal',
    required: undefined,
    size: 'medium',
    value: undefined,
  },
  values: { orientation: ['horizontal', 'vertical'] },
  extraClasses: ['selected'],
  slots: {
    root: {
      classes: ['{orientation}', 'fullWidth'],
      descendants: { grouped: ['grouped{Orientation}'], firstButton: [], lastButton: [], middleButton: [] },
      style: (theme) => ({
        display: 'inline-flex',
        borderRadius: tokensOf(theme).shape.borderRadius,
        // The next button would cover the ring.
        '& .Mui-focusVisible': theme.focusVisible ? { zIndex: 1 } : undefined,
      }),
      variants: {
        orientation: {
          horizontal: () => joined('InlineStart', ['StartStart', 'EndStart'], ['StartEnd', 'EndEnd']),
          vertical: () => ({
            flexDirection: 'column',
            ...joined('Top', ['TopLeft', 'TopRight'], ['BottomLeft', 'BottomRight']),
          }),
        },
        fullWidth: { true: { width: '100%' }, false: { [NARROW]: { flexWrap: 'wrap' } } },
      },
    },
    grouped: { classes: ['grouped{Orientation}', 'disabled'], overrides: [] },
    firstButton: { overrides: [] },
    middleButton: { overrides: [] },
    lastButton: { overrides: [] },
  },
});

export type ToggleButtonGroupClassKey = ClassKeyOf<typeof toggleButtonGroupRecipe>;
export interface ToggleButtonGroupClasses extends Record<ToggleButtonGroupClassKey, string> {}
export const toggleButtonGroupClasses: ToggleButtonGroupClasses = classesOf(toggleButtonGroupRecipe);
export const getToggleButtonGroupUtilityClass = utilityClassOf(toggleButtonGroupRecipe);
