'use client';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { MOTION_PROPS } from '../../transitions/timing';
import { backdropRecipe } from './Backdrop.recipe';
import type { BackdropTypeMap } from './Backdrop.types';

const PASSED_ON = [...(Object.keys(MOTION_PROPS) as Array<keyof typeof MOTION_PROPS>), 'style'] as const;

/** Dims the page behind something that needs attention. */
export const Backdrop: OverridableComponent<BackdropTypeMap> = defineComponent(
  backdropRecipe,
  (props, render) => {
    const motion: Record<string, unknown> = { in: props.open, timeout: props.transitionDuration };
    for (const name of PASSED_ON) if (props[name] !== undefined) motion[name] = props[name];
    return render.transition(motion, render.root({ 'aria-hidden': true }));
  },
  { deprecated: { components: 'slots', componentsProps: 'slotProps', TransitionComponent: 'slots.transition' } },
);
