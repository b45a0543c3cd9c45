import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export interface SceneProps {
  /** Counts the renders, so that each one has new handlers and some new content. */
  pass: number;
}

interface Timing {
  script: number;
  withLayout: number;
}

interface Sample {
  mount: Timing;
  update: Timing;
  /** What was rendered, for the check that all kits did the same work. */
  text: string;
}

const nextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function time(render: () => void): Promise<Timing> {
  await nextFrame();
  const start = performance.now();
  flushSync(render);
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, withLayout: performance.now() - start };
}

/** Makes the function that mounts a scene in a new root, renders it again, and unmounts it. */
export function sampler(Scene: ComponentType<SceneProps>): () => Promise<Sample> {
  return async () => {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const mount = await time(() => root.render(<Scene pass={0} />));
    const update = await time(() => root.render(<Scene pass={1} />));
    const text = container.textContent;
    root.unmount();
    container.remove();
    return { mount, update, text };
  };
}
