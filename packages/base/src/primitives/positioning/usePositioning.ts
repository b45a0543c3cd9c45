'use client';
import { createPopper, type Instance, type Modifier, type Options, type Placement } from '@popperjs/core';
import { useEffect, useRef, useState, type CSSProperties, type Ref, type RefCallback } from 'react';
import { useLayoutEffectOnClient } from '../effects';
import { setRef } from '../refs';
import { isDetached, resolveAnchor, useAnchorWarning, type Anchor } from './anchor';

export type { Instance as PopperInstance, Options as PopperOptions, Placement };

export interface UsePositioningOptions {
  /** What the popup is placed against. If it is cleared while the popup shows, the last one serves. */
  anchor: Anchor;
  /** Whether the popup is showing. Nothing is measured or listened to while it is not. */
  open: boolean;
  /** Keeps a closed popup in place, while its exit transition plays. */
  exiting?: boolean | undefined;
  /** The side and alignment to try first. The default is `bottom`. */
  placement?: Placement | undefined;
  /** With `rtl`, `-start` and `-end` swap above and below the anchor. */
  direction?: 'ltr' | 'rtl' | undefined;
  /** Keeps the popup within what clips the anchor, rather than what clips the popup. */
  clipToAnchor?: boolean | undefined;
  /** Popper.js modifiers. A new array restarts Popper.js, so keep it outside the render where you can. */
  modifiers?: Options['modifiers'] | undefined;
  /** Popper.js options. Their modifiers come after `modifiers`. */
  popperOptions?: Partial<Options> | undefined;
  /** Receives the Popper.js instance. */
  popperRef?: Ref<Instance> | undefined;
  /** The component's name, for warnings. */
  name?: string | undefined;
}

export interface UsePositioningResult {
  /** The ref for the popup. */
  ref: RefCallback<HTMLElement>;
  /** The popup's first style. It is fixed, so that focus inside does not scroll the page before it is placed. */
  style: CSSProperties;
  /** Where the popup is, after any flip. */
  placement: Placement;
}

const UNPLACED: CSSProperties = { position: 'fixed', top: '0px', left: '0px' };

/** Popper.js knows no writing direction: its `start` is always the left. */
function mirror(placement: Placement): Placement {
  const [side, alignment] = placement.split('-');
  if (!alignment || (side !== 'top' && side !== 'bottom')) return placement;
  return `${side}-${alignment === 'start' ? 'end' : 'start'}`;
}

type Target = NonNullable<ReturnType<typeof resolveAnchor>>;

interface Running {
  instance: Instance;
  anchor: Target;
  inputs: unknown[];
}

function start(
  anchor: Target,
  popup: HTMLElement,
  { placement, clipToAnchor, modifiers, popperOptions }: UsePositioningOptions,
  onPlaced: (placement: Placement) => void,
): Instance {
  const options = { altBoundary: Boolean(clipToAnchor) };
  let reported: Placement | undefined;
  const report: Modifier<string, object> = {
    name: 'reportPlacement',
    enabled: true,
    phase: 'afterWrite',
    fn({ state }) {
      if (state.placement !== reported) onPlaced((reported = state.placement));
    },
  };
  const instance = createPopper(anchor, popup, {
    placement,
    ...popperOptions,
    modifiers: [
      { name: 'preventOverflow', options },
      { name: 'flip', options },
      report,
      ...(modifiers ?? []),
      ...(popperOptions?.modifiers ?? []),
    ],
  });
  // Its own first update would come after React's next effects, which may measure or focus.
  instance.forceUpdate();
  return instance;
}

/** Keeps a popup beside its anchor with Popper.js: it flips and slides to stay in view, and follows scrolling. */
export function usePositioning(options: UsePositioningOptions): UsePositioningResult {
  const { open, exiting, direction, clipToAnchor, modifiers, popperOptions, popperRef } = options;
  const { placement: asked = 'bottom', name = 'usePositioning' } = options;
  const wanted = direction === 'rtl' ? mirror(asked) : asked;
  const [popup, setPopup] = useState<HTMLElement | null>(null);
  const [placed, setPlaced] = useState<Placement>();
  const release = useRef<() => void>(undefined);
  const running = useRef<Running>(undefined);
  useAnchorWarning(name, open ? options.anchor : undefined);

  function publish(): void {
    release.current?.();
    release.current = running.current && setRef(popperRef, running.current.instance);
  }

  /** Starts, restarts or stops Popper.js. An anchor may be a function, so no list of dependencies can tell when. */
  function sync(): void {
    const last = running.current;
    const anchor = popup && (open || exiting) ? (resolveAnchor(options.anchor) ?? last?.anchor) : undefined;
    const inputs = [anchor, popup, wanted, clipToAnchor, modifiers, popperOptions];
    if (last?.inputs.every((input, index) => input === inputs[index])) return;
    last?.instance.destroy();
    // Popper.js clears its styles as it stops, and React does not know to put ours back.
    if (last && popup) Object.assign(popup.style, UNPLACED);
    running.current = anchor && {
      instance: start(anchor, popup!, { ...options, placement: wanted }, setPlaced),
      anchor,
      inputs,
    };
    publish();
  }

  useLayoutEffectOnClient(sync);
  useLayoutEffectOnClient(publish, [popperRef]);
  useEffect(() => {
    // By now a function can find an anchor that comes later in the tree, and the content has its final size.
    if (!running.current) sync();
    else if (!isDetached(running.current.anchor)) running.current.instance.forceUpdate();
  });
  useLayoutEffectOnClient(
    () => () => {
      running.current?.instance.destroy();
      release.current?.();
      running.current = release.current = undefined;
    },
    [],
  );

  return { ref: setPopup, style: UNPLACED, placement: ((open || exiting) && placed) || wanted };
}
