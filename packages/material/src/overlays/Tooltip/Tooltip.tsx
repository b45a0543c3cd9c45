'use client';
import { mergeProps } from '@lamella/base/mergeProps';
import { refOf } from '@lamella/base/refs';
import { unwrapLazy } from '@lamella/base/serverElements';
import { useTooltipTrigger, type TooltipOptions } from '@lamella/base/tooltip';
import { useWarning } from '@lamella/base/warn';
import { useDefaultProps } from '@lamella/system/DefaultPropsProvider';
import {
  cloneElement,
  forwardRef,
  Fragment,
  isValidElement,
  type JSX,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import type { TooltipProps } from './Tooltip.types';
import { DEPRECATED, TooltipPopup } from './TooltipPopup';

type Props = Record<string, unknown>;

// prettier-ignore
const OWN_PROPS = new Set([
  'arrow', 'children', 'classes', 'describeChild', 'disableFocusListener', 'disableHoverListener', 'disableInteractive',
  'disableTouchListener', 'enterDelay', 'enterNextDelay', 'enterTouchDelay', 'followCursor', 'id', 'leaveDelay',
  'leaveTouchDelay', 'onClose', 'onOpen', 'open', 'ownerState', 'placement', 'PopperComponent', 'slotProps', 'slots',
  'title', ...Object.keys(DEPRECATED),
]);

/** The child's props, over those that the tooltip passes on. */
function propsForChild(props: Props, ref: unknown, child: ReactElement<Props>): Props {
  let passed: Props | undefined = ref ? { ref } : undefined;
  for (const name in props) if (!OWN_PROPS.has(name)) (passed ??= {})[name] = props[name];
  const childRef = refOf(child);
  // React 18 keeps the ref apart from the props.
  const own = childRef ? { ...child.props, ref: childRef } : child.props;
  return passed ? mergeProps(passed, own) : own;
}

function optionsOf(props: TooltipProps): TooltipOptions {
  const { onClose, onOpen } = props;
  const onOpenChange: TooltipOptions['onOpenChange'] =
    (onOpen || onClose) && ((open, event) => (open ? onOpen?.(event as SyntheticEvent) : onClose?.(event)));
  return Object.assign({}, props, { name: 'Tooltip', onOpenChange });
}

/**
 * A short text that appears beside its child on hover, keyboard focus or a long press.
 * Until then it only clones the child: it reads no theme, and runs no effect.
 */
export const Tooltip = /* @__PURE__ */ forwardRef<unknown, Omit<TooltipProps, 'ref'>>(function Tooltip(given, ref) {
  const props = useDefaultProps({ props: given, name: 'MuiTooltip' });
  const trigger = useTooltipTrigger(optionsOf(props));
  const children = unwrapLazy(props.children);
  const isElement = isValidElement(children) && children.type !== Fragment;
  const child = (isElement ? children : <span>{children}</span>) as ReactElement<Props>;
  useWarning(
    'Tooltip',
    process.env.NODE_ENV !== 'production' &&
      typeof child.type === 'string' &&
      Boolean(child.props.title) &&
      'has a child with a `title` of its own, which the browser shows as a second tooltip. Remove one of them.',
  );

  return (
    <>
      {cloneElement(child, trigger.getTriggerProps(propsForChild(props, ref, child)))}
      {trigger.used && <TooltipPopup {...given} trigger={trigger} />}
    </>
  );
}) as (props: TooltipProps) => JSX.Element;
