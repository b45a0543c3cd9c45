import type { ReactNode, SyntheticEvent } from 'react';

export type TooltipChangeReason =
  'hover' | 'focus' | 'longPress' | 'mouseLeave' | 'blur' | 'touchEnd' | 'escapeKeyDown' | 'scroll' | 'triggerDisabled';

export interface TooltipOptions {
  /** The content. A string labels the trigger even while closed. Without content the tooltip never shows. */
  title: ReactNode;
  /** Whether the tooltip shows, if you control it. */
  open?: boolean | undefined;
  /** Called when the tooltip asks to open or close. */
  onOpenChange?: ((open: boolean, event: SyntheticEvent | Event, reason: TooltipChangeReason) => void) | undefined;
  /** Makes the content the trigger's description rather than its name. */
  describeChild?: boolean | undefined;
  /** Ignores keyboard focus. */
  disableFocusListener?: boolean | undefined;
  /** Ignores the mouse. */
  disableHoverListener?: boolean | undefined;
  /** Ignores a long press. */
  disableTouchListener?: boolean | undefined;
  /** Closes even when the pointer moves on to the tooltip. */
  disableInteractive?: boolean | undefined;
  /** Milliseconds of hover or focus before it opens. The default is 100. */
  enterDelay?: number | undefined;
  /** Replaces `enterDelay` while another tooltip is open or has just closed. The default is 0. */
  enterNextDelay?: number | undefined;
  /** Milliseconds of touch before it opens. The default is 700. */
  enterTouchDelay?: number | undefined;
  /** Milliseconds from the end of hover or focus until it closes. The default is 0. */
  leaveDelay?: number | undefined;
  /** Milliseconds from the end of a touch until it closes. The default is 1500. */
  leaveTouchDelay?: number | undefined;
  /** Places the tooltip at the pointer. It is then not interactive. */
  followCursor?: boolean | undefined;
  /** The tooltip's id. The default is generated. */
  id?: string | undefined;
  /** The component's name, for warnings. */
  name?: string | undefined;
}
