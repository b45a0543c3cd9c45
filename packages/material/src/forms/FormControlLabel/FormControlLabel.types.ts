import type { ElementType, ReactElement, ReactNode, Ref, SyntheticEvent } from 'react';
import type { TypographyProps } from '../../data-display/Typography';
import type {
  ElementProps,
  CreateSlotsAndSlotProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { FormControlLabelClasses } from './FormControlLabel.recipe';

export interface FormControlLabelSlots {
  /** What holds the text. The default is Typography. */
  typography: ElementType;
}

export type FormControlLabelSlotsAndSlotProps = CreateSlotsAndSlotProps<
  FormControlLabelSlots,
  { typography: SlotProps<SlotComponent<TypographyProps>, object, FormControlLabelProps> }
>;

export interface FormControlLabelProps
  extends
    Omit<ElementProps<'label'>, 'children' | 'onChange' | 'ref'>,
    StyleProps<FormControlLabelClasses>,
    FormControlLabelSlotsAndSlotProps {
  /** Whether the control is checked, unless it says so itself. */
  checked?: boolean | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: { typography?: TypographyProps | undefined } | undefined;
  /** The Checkbox, Radio or Switch. */
  control: ReactElement;
  /** Disables the control and greys the text. */
  disabled?: boolean | undefined;
  /** Renders `label` as it is, with no Typography around it. */
  disableTypography?: boolean | undefined;
  /** A ref to the control's `input`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps pass refs to any kind of element
  inputRef?: Ref<any> | undefined;
  /** The text. */
  label: ReactNode;
  /** The side of the control on which the text stands. */
  labelPlacement?: 'end' | 'start' | 'top' | 'bottom' | undefined;
  /** The control's name in a form, unless it has its own. */
  name?: string | undefined;
  /** Called when the control changes, unless it has its own handler. */
  onChange?: ((event: SyntheticEvent, checked: boolean) => void) | undefined;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
  /** Makes the control required, and adds an asterisk. */
  required?: boolean | undefined;
  /** The control's value in a form, unless it has its own. */
  value?: unknown;
}

export interface FormControlLabelOwnerState extends Omit<FormControlLabelProps, 'classes'> {
  error?: boolean | undefined;
}
