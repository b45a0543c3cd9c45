import type { ReactElement, ReactNode } from 'react';
import type { Dictionary } from '../utils/objects';
import type { Renderer, SlotInput } from './Renderer';
import type { Slot } from './Slot';

/**
 * The `render` that a body gets. Each component has a subclass, with a method for each slot.
 * The work stays in Renderer, which JavaScript engines can optimise only while it is a single class.
 */
class Render {
  constructor(readonly renderer: Renderer) {}

  get theme(): object {
    return this.renderer.theme;
  }

  get rest(): Dictionary {
    return this.renderer.rest;
  }

  setState(state: object): void {
    this.renderer.setState(state);
  }

  with(state: object): Render {
    return new (this.constructor as RenderClass)(this.renderer.with(state));
  }

  propsOf(slotName: string): Dictionary {
    return this.renderer.propsOf(slotName);
  }

  classOf(slotName: string, className?: string): string {
    return this.renderer.classOf(slotName, className);
  }
}

export type RenderClass = new (renderer: Renderer) => Render;

export function renderClassFor(slots: Record<string, Slot>): RenderClass {
  class SlotRender extends Render {}
  for (const [name, slot] of Object.entries(slots)) {
    if (name in Render.prototype || name === 'renderer') {
      throw new Error(`Lamella: a slot cannot be named "${name}", which \`render\` uses itself. Rename the slot.`);
    }
    (SlotRender.prototype as unknown as Dictionary)[name] = function (
      this: Render,
      input: SlotInput,
      ...children: ReactNode[]
    ): ReactElement {
      return this.renderer.renderSlot(slot, input, children);
    };
  }
  return SlotRender;
}
