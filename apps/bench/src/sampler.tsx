import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export interface SceneProps {
  /** Counts the renders, so that each one has new handlers and some new content. */
  pass: number;
}

interface SceneModule {
  Scene: ComponentType<SceneProps>;
  /** What the user does after the mount. Without it, the scene is rendered again. */
  act?: (container: HTMLElement) => void;
  /** A count that the scene raises whenever one of its items renders. */
  renders?: { count: number };
  /** What all kits must agree on. The default is the page's text. */
  content?: () => string | null | undefined;
}

interface Timing {
  script: number;
  withLayout: number;
}

interface Sample {
  mount: Timing;
  update: Timing;
  /** How many items the update rendered, if the scene counts them. */
  renders: number | undefined;
  content: string | null | undefined;
}

const nextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function time(work: () => void): Promise<Timing> {
  await nextFrame();
  const start = performance.now();
  flushSync(work);
  // Renders that the first one's effects ask for are part of its cost.
  await Promise.resolve();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, withLayout: performance.now() - start };
}

/** Makes the function that mounts a scene in a new root, updates it, and unmounts it. */
export function sampler({
  Scene,
  act,
  renders,
  content = () => document.body.textContent,
}: SceneModule): () => Promise<Sample> {
  return async () => {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const mount = await time(() => root.render(<Scene pass={0} />));
    await nextFrame();
    const rendersBefore = renders?.count ?? 0;
    const update = await time(() => (act ? act(container) : root.render(<Scene pass={1} />)));
    await nextFrame();
    const sample = { mount, update, renders: renders && renders.count - rendersBefore, content: content() };
    root.unmount();
    container.remove();
    return sample;
  };
}
