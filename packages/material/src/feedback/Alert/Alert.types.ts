import type { ElementType, ReactNode, SyntheticEvent } from 'react';
import type { IconButtonProps } from '../../buttons/IconButton';
import type { SvgIconProps } from '../../data-display/SvgIcon';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { PaperProps } from '../../surfaces/Paper';
import type { AlertClasses } from './Alert.recipe';

export type AlertColor = 'success' | 'info' | 'warning' | 'error';

export interface AlertPropsColorOverrides {}
export interface AlertPropsVariantOverrides {}
export interface AlertRootSlotPropsOverrides {}
export interface AlertIconSlotPropsOverrides {}
export interface AlertMessageSlotPropsOverrides {}
export interface AlertActionSlotPropsOverrides {}
export interface AlertCloseButtonSlotPropsOverrides {}
export interface AlertCloseIconSlotPropsOverrides {}

export interface AlertSlots {
  /** The surface. The default is Paper. */
  root: ElementType;
  /** The element around the icon. */
  icon: ElementType;
  /** The element around the children. */
  message: ElementType;
  /** The element around the action or the close button. */
  action: ElementType;
  /** The close button. The default is IconButton. */
  closeButton: ElementType;
  /** The close button's icon. */
  closeIcon: ElementType;
}

export type AlertSlotsAndSlotProps = CreateSlotsAndSlotProps<
  AlertSlots,
  {
    root: SlotProps<SlotComponent<PaperProps>, AlertRootSlotPropsOverrides, AlertOwnerState>;
    icon: SlotProps<'div', AlertIconSlotPropsOverrides, AlertOwnerState>;
    message: SlotProps<'div', AlertMessageSlotPropsOverrides, AlertOwnerState>;
    action: SlotProps<'div', AlertActionSlotPropsOverrides, AlertOwnerState>;
    closeButton: SlotProps<SlotComponent<IconButtonProps>, AlertCloseButtonSlotPropsOverrides, AlertOwnerState>;
    closeIcon: SlotProps<SlotComponent<SvgIconProps>, AlertCloseIconSlotPropsOverrides, AlertOwnerState>;
  }
>;

type Severity = OverridableStringUnion<AlertColor, AlertPropsColorOverrides>;

export interface AlertProps
  extends Omit<PaperProps, 'classes' | 'sx' | 'variant'>, StyleProps<AlertClasses>, AlertSlotsAndSlotProps {
  /** What shows after the message, in place of the close button. */
  action?: ReactNode;
  /** The close button's name. The default is `Close`. */
  closeText?: string | undefined;
  /** A palette colour to use instead of the severity's. */
  color?: Severity | undefined;
  /** @deprecated Use `slots`. */
  components?: { CloseButton?: ElementType | undefined; CloseIcon?: ElementType | undefined } | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?: { closeButton?: IconButtonProps | undefined; closeIcon?: SvgIconProps | undefined } | undefined;
  /** An icon to use instead of the severity's, or false for none. */
  icon?: ReactNode;
  /** The icon for each severity. */
  iconMapping?: Partial<Record<Severity, ReactNode>> | undefined;
  /** Adds a close button, and is called when it is pressed. */
  onClose?: ((event: SyntheticEvent) => void) | undefined;
  /** The ARIA role. The default, `alert`, is announced at once; `status` waits its turn. */
  role?: string | undefined;
  /** The kind of message, which picks the colour and the icon. The default is `success`. */
  severity?: Severity | undefined;
  /** Whether the colour is a tint, a fill or a border. */
  variant?: OverridableStringUnion<'standard' | 'filled' | 'outlined', AlertPropsVariantOverrides> | undefined;
}

export interface AlertOwnerState extends AlertProps {}
