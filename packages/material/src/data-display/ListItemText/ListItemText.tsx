'use client';
import { useContext, type ElementType, type JSX, type ReactNode } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type {
  ElementProps,
  CreateSlotsAndSlotProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import { ListContext } from '../List/ListContext';
import type { TypographyProps } from '../Typography';
import { needsTypography } from '../Typography/needsTypography';
import { listItemTextRecipe, type ListItemTextClasses } from './ListItemText.recipe';

export interface ListItemTextSlots {
  /** The element around both lines. */
  root?: ElementType | undefined;
  /** The first line. The default is Typography. */
  primary?: ElementType | undefined;
  /** The second line. The default is Typography. */
  secondary?: ElementType | undefined;
}

export type ListItemTextSlotsAndSlotProps = CreateSlotsAndSlotProps<
  ListItemTextSlots,
  {
    root: SlotProps<'div', object, ListItemTextOwnerState>;
    primary: SlotProps<SlotComponent<TypographyProps>, object, ListItemTextOwnerState>;
    secondary: SlotProps<SlotComponent<TypographyProps>, object, ListItemTextOwnerState>;
  }
>;

export interface ListItemTextProps<Primary extends ElementType = 'span', Secondary extends ElementType = 'p'>
  extends ElementProps<'div'>, StyleProps<ListItemTextClasses>, ListItemTextSlotsAndSlotProps {
  /** Renders both lines as given, with no Typography around them. */
  disableTypography?: boolean | undefined;
  /** Indents the text to line up with rows that have an icon. */
  inset?: boolean | undefined;
  /** The first line. The default is the children. */
  primary?: ReactNode;
  /** @deprecated Use `slotProps.primary`. */
  primaryTypographyProps?: TypographyProps<Primary, { component?: Primary | undefined }> | undefined;
  /** The second line. */
  secondary?: ReactNode;
  /** @deprecated Use `slotProps.secondary`. */
  secondaryTypographyProps?: TypographyProps<Secondary, { component?: Secondary | undefined }> | undefined;
}

export interface ListItemTextOwnerState extends ListItemTextProps {}

/** One or two lines of text in a row. */
export const ListItemText: <Primary extends ElementType = 'span', Secondary extends ElementType = 'p'>(
  props: ListItemTextProps<Primary, Secondary>,
) => JSX.Element = defineComponent(
  listItemTextRecipe,
  (props, render) => {
    const { dense } = useContext(ListContext);
    let primary = props.primary ?? props.children;
    let { secondary } = props;
    render.setState({ dense, multiline: Boolean(primary && secondary) });
    if (!props.disableTypography && needsTypography(primary)) {
      // A variant of the user's choosing brings its own element.
      const component = render.propsOf('primary').variant ? undefined : 'span';
      primary = render.primary({ variant: dense ? 'body2' : 'body1', component }, primary);
    }
    if (!props.disableTypography && needsTypography(secondary)) {
      secondary = render.secondary({ variant: 'body2', color: 'textSecondary' }, secondary);
    }
    return render.root(null, primary, secondary);
  },
  { deprecated: { primaryTypographyProps: 'slotProps.primary', secondaryTypographyProps: 'slotProps.secondary' } },
);
