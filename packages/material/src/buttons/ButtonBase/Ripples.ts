import type { SyntheticEvent } from 'react';

export const RIPPLE_DURATION = 550;
/** A touch may turn out to be a scroll, so its ripple waits this long. */
const TOUCH_DELAY = 80;
/** A tap is followed by mouse events for older pages, within this time. */
const EMULATED_MOUSE_WINDOW = 1000;
const MOUSE_ENDINGS = ['mouseup', 'mouseleave', 'dragleave', 'contextmenu', 'focusout'];
const TOUCH_ENDINGS = ['touchend', 'touchmove', 'touchcancel'];

type Part = 'ripplePulsate' | 'child' | 'childPulsate' | 'childLeaving';

/** Where ripples are drawn, and with which classes. */
interface Surface {
  container: HTMLElement;
  rippleClass: string;
  classOf: (part: Part) => string;
}

interface Point {
  clientX: number;
  clientY: number;
}

/** One ripple, from its start to its removal. */
export interface Wave {
  origin: Point | undefined;
  pulsate: boolean;
  element?: HTMLElement;
  released?: boolean;
}

/** Where an event happened; undefined for the keyboard, which reports no position or 0, 0. */
export function pointOf(event: SyntheticEvent | undefined): Point | undefined {
  const { clientX, clientY } = ((event as Partial<TouchEvent> | undefined)?.touches?.[0] ??
    event ??
    {}) as Partial<Point>;
  return clientX || clientY ? { clientX: clientX ?? 0, clientY: clientY ?? 0 } : undefined;
}

/** The box of a circle at `origin` that covers the container, or of a centred one. */
function circleIn(container: HTMLElement, origin: Point | undefined): Record<string, string> {
  const { offsetWidth: width, offsetHeight: height } = container;
  const box = container.getBoundingClientRect();
  // The pointer is on the screen, where a transform may have scaled the button.
  const x = origin ? Math.round((origin.clientX - box.left) * (width / box.width || 1)) : width / 2;
  const y = origin ? Math.round((origin.clientY - box.top) * (height / box.height || 1)) : height / 2;
  const size = !origin
    ? Math.sqrt((2 * width ** 2 + height ** 2) / 3)
    : 2 * Math.hypot(Math.max(x, width - x) + 1, Math.max(y, height - y) + 1);
  return { width: `${size}px`, height: `${size}px`, left: `${x - size / 2}px`, top: `${y - size / 2}px` };
}

function onFirst(target: EventTarget, types: string[], listener: (event: Event) => void): void {
  const handle = (event: Event): void => {
    types.forEach((type) => target.removeEventListener(type, handle));
    listener(event);
  };
  types.forEach((type) => target.addEventListener(type, handle, { passive: true }));
}

/** One button's ripples. They are drawn straight into the DOM, so that a press renders no React component. */
export class Ripples {
  private surface: Surface | undefined;
  private waiting: Wave[] = [];
  private lastTouch = -Infinity;

  /** Draws on this surface until the returned function is called. The first press comes before it exists. */
  attach(surface: Surface): () => void {
    this.surface = surface;
    this.waiting.splice(0).forEach((wave) => this.draw(wave));
    return () => {
      this.surface = undefined;
    };
  }

  start(origin: Point | undefined, pulsate = false): Wave {
    const wave = { origin, pulsate };
    if (this.surface) this.draw(wave);
    else this.waiting.push(wave);
    return wave;
  }

  release(wave: Wave | undefined): void {
    if (!wave) return;
    wave.released = true;
    const { element } = wave;
    if (!element) return;
    element.firstElementChild!.className = `${this.surface?.classOf('child')} ${this.surface?.classOf('childLeaving')}`;
    setTimeout(() => element.remove(), RIPPLE_DURATION);
  }

  /** Shows a ripple for as long as this mouse or touch press lasts. Its end is listened for only meanwhile. */
  press(event: SyntheticEvent, center: boolean): void {
    const origin = center ? undefined : pointOf(event);
    const button = event.currentTarget;
    // React also bubbles events out of portals, such as a menu rendered inside its button.
    if (!button.contains(event.target as Node)) return;
    if (event.type === 'touchstart') {
      this.touch(button, origin);
    } else if (Date.now() - this.lastTouch < EMULATED_MOUSE_WINDOW) {
      this.lastTouch = -Infinity;
    } else {
      const wave = this.start(origin);
      onFirst(button, MOUSE_ENDINGS, () => this.release(wave));
    }
  }

  private touch(button: Element, origin: Point | undefined): void {
    let wave: Wave | undefined;
    const timer = setTimeout(() => (wave = this.start(origin)), TOUCH_DELAY);
    this.lastTouch = Date.now();
    onFirst(button, TOUCH_ENDINGS, ({ type }) => {
      clearTimeout(timer);
      this.lastTouch = Date.now();
      this.release(type === 'touchend' ? (wave ?? this.start(origin)) : wave);
    });
  }

  private draw(wave: Wave): void {
    const { container, rippleClass, classOf } = this.surface!;
    const span = (className: string, pulsePart: Part): HTMLElement =>
      Object.assign(container.ownerDocument.createElement('span'), {
        className: wave.pulsate ? `${className} ${classOf(pulsePart)}` : className,
      });
    const element = span(rippleClass, 'ripplePulsate');
    Object.assign(element.style, circleIn(container, wave.origin));
    element.append(span(classOf('child'), 'childPulsate'));
    container.append(element);
    wave.element = element;
    if (wave.released) this.release(wave);
  }
}
