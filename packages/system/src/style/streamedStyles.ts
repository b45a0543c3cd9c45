/** Moves the server's `<style>` elements to the head, each after the server's others from its cache. */
function moveToHead(): void {
  for (const style of document.querySelectorAll<HTMLElement>('body style[data-emotion*=" "]:not([data-s])')) {
    const [key] = style.dataset.emotion!.split(' ');
    const last = [...document.head.querySelectorAll(`style[data-emotion^="${key} "]`)].pop();
    if (last) last.after(style);
    else document.head.append(style);
  }
}

/**
 * Emotion takes the server's styles out of the markup once, as it loads. Those that a stream brings later would stand
 * where React expects an element, and fail the hydration of their Suspense boundary.
 */
export function adoptStreamedStyles(): void {
  if (typeof document === 'undefined' || document.readyState !== 'loading') return;
  const observer = new MutationObserver(moveToHead);
  observer.observe(document, { childList: true, subtree: true });
  document.addEventListener('DOMContentLoaded', () => {
    moveToHead();
    observer.disconnect();
  });
}
