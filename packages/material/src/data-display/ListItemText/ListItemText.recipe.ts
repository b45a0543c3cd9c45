import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import Typography from '../Typography';
import type { ListItemTextProps } from './ListItemText';

interface State extends Pick<ListItemTextProps, 'children' | 'disableTypography' | 'inset' | 'primary' | 'secondary'> {
  dense?: boolean | undefined;
  multiline?: boolean | undefined;
}

// As specific as one class, so that a line's own `sx` can set another display.
const line = (key: string): string =>
  `${selectorOf('MuiTypography', 'root')}:where(& ${selectorOf('MuiListItemText', key)})`;

export const listItemTextRecipe = defineRecipe<State>()('MuiListItemText', {
  props: { disableTypography: false, inset: false, primary: undefined, secondary: undefined },
  slots: {
    root: {
      classes: ['inset', 'multiline', 'dense'],
      descendants: { primary: [], secondary: [] },
      style: () => ({
        flex: '1 1 auto',
        minWidth: 0,
        marginTop: 4,
        marginBottom: 4,
        [line('primary')]: { display: 'block' },
        [line('secondary')]: { display: 'block' },
      }),
      variants: { multiline: { true: { marginTop: 6, marginBottom: 6 } }, inset: { true: { paddingInlineStart: 56 } } },
    },
    primary: { tag: Typography, overrides: [] },
    secondary: { tag: Typography, overrides: [] },
  },
});

export type ListItemTextClassKey = ClassKeyOf<typeof listItemTextRecipe>;
export interface ListItemTextClasses extends Record<ListItemTextClassKey, string> {}
export const listItemTextClasses: ListItemTextClasses = classesOf(listItemTextRecipe);
export const getListItemTextUtilityClass = utilityClassOf(listItemTextRecipe);
