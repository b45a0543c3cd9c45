// Someone who is reading one tooltip after another should not wait for each. Times are compared, so no timer runs.
const COOL_DOWN = 800;

const showing = new Set<object>();
let lastClosed: { tooltip: object; at: number } | undefined;

export function isWarm(): boolean {
  const elapsed = lastClosed ? Date.now() - lastClosed.at : Infinity;
  return showing.size > 0 || (elapsed >= 0 && elapsed < COOL_DOWN);
}

export function noteChange(tooltip: object, open: boolean): void {
  if (open) showing.add(tooltip);
  else if (showing.delete(tooltip)) lastClosed = { tooltip, at: Date.now() };
}

export function forget(tooltip: object): void {
  showing.delete(tooltip);
  if (lastClosed?.tooltip === tooltip) lastClosed = undefined;
}
