import { ownerWindow } from '@lamella/base/dom';

export type SlideDirection = 'left' | 'right' | 'up' | 'down';

/** How far an element's transform has moved it, whether by a swipe or by a slide that is under way. */
function translationOf(node: HTMLElement): number[] {
  const [, depth, values] = /^matrix(3d)?\((.+)\)$/.exec(ownerWindow(node).getComputedStyle(node).transform) ?? [];
  return values
    ? values
        .split(',')
        .slice(depth ? 12 : 4)
        .map(Number)
    : [0, 0];
}

/** The transform that puts an element just past the edge that it enters from, of a container or of the window. */
export function offScreenTransform(node: HTMLElement, direction: SlideDirection, container?: Element | null): string {
  const { innerWidth, innerHeight } = ownerWindow(node);
  const edges = container?.getBoundingClientRect() ?? { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const box = node.getBoundingClientRect();
  const [movedX, movedY] = translationOf(node);
  const left = box.left - movedX;
  const top = box.top - movedY;
  if (direction === 'left') return `translateX(${edges.right - left}px)`;
  if (direction === 'right') return `translateX(${edges.left - left - box.width}px)`;
  return `translateY(${direction === 'up' ? edges.bottom - top : edges.top - top - box.height}px)`;
}
