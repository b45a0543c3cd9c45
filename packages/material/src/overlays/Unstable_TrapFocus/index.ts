export { FocusTrap as default, type TrapFocusProps } from './FocusTrap';
