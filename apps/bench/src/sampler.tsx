import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';

export interface SceneProps {
  /** Counts the renders, so that each one has new handlers and some new content. */
  pass: number;
  /** Multiplies the number of items. */
  scale: number;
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

/** Drives one scene in a page. */
export class Sampler {
  private mounted: { root: Root; container: HTMLElement } | undefined;

  constructor(private readonly scene: SceneModule) {}

  /** Mounts the scene in a new root and updates it. It stays until `clear`. */
  async show(scale: number): Promise<Sample> {
    const { Scene, act, renders, content = () => document.body.textContent } = this.scene;
    const { root, container } = this.newRoot();
    const mount = await time(() => root.render(<Scene pass={0} scale={scale} />));
    await nextFrame();
    const rendersBefore = renders?.count ?? 0;
    const update = await time(() => (act ? act(container) : root.render(<Scene pass={1} scale={scale} />)));
    await nextFrame();
    return { mount, update, renders: renders && renders.count - rendersBefore, content: content() };
  }

  clear(): void {
    this.mounted?.root.unmount();
    this.mounted?.container.remove();
    this.mounted = undefined;
  }

  async sample(scale: number): Promise<Sample> {
    const sample = await this.show(scale);
    this.clear();
    return sample;
  }

  /** Mounts and unmounts the scene, without waiting for frames. */
  async cycle(times: number): Promise<void> {
    const { Scene } = this.scene;
    for (let pass = 0; pass < times; pass += 1) {
      flushSync(() => this.newRoot().root.render(<Scene pass={pass} scale={1} />));
      this.clear();
    }
    await nextFrame();
  }

  private newRoot(): { root: Root; container: HTMLElement } {
    const container = document.body.appendChild(document.createElement('div'));
    return (this.mounted = { root: createRoot(container), container });
  }
}
