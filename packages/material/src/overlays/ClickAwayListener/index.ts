export { ClickAwayListener as default, type ClickAwayListenerProps } from './ClickAwayListener';
