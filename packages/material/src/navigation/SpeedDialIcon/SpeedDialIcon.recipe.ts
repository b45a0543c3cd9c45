import type { CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';
import type { SpeedDialIconProps } from './SpeedDialIcon';

const iconStates = {
  iconOpen: (state: SpeedDialIconProps) => state.open,
  iconWithOpenIconOpen: (state: SpeedDialIconProps) => state.open && Boolean(state.openIcon),
};
const openIconStates = { openIconOpen: (state: SpeedDialIconProps) => state.open };

// The icons are the user's elements, so the root styles them through their classes.
function rootStyle({ transitions }: Theme, { open, openIcon }: SpeedDialIconProps): CSSObject {
  const transition = transitions.create(['transform', 'opacity'], { duration: transitions.duration.short });
  return {
    height: 24,
    [`& .${speedDialIconClasses.icon}`]: {
      transition,
      ...(open && { transform: 'rotate(45deg)', opacity: openIcon ? 0 : undefined }),
    },
    [`& .${speedDialIconClasses.openIcon}`]: {
      position: 'absolute',
      transition,
      opacity: open ? 1 : 0,
      transform: `rotate(${open ? 0 : -45}deg)`,
    },
  };
}

export const speedDialIconRecipe = defineRecipe<SpeedDialIconProps>()('MuiSpeedDialIcon', {
  props: { icon: undefined, open: undefined, openIcon: undefined },
  slots: {
    root: { tag: 'span', style: rootStyle, descendants: { icon: [iconStates], openIcon: [openIconStates] } },
    icon: { classes: [iconStates], overrides: [] },
    openIcon: { classes: [openIconStates], overrides: [] },
  },
});

export type SpeedDialIconClassKey = ClassKeyOf<typeof speedDialIconRecipe>;
export interface SpeedDialIconClasses extends Record<SpeedDialIconClassKey, string> {}
export const speedDialIconClasses: SpeedDialIconClasses = classesOf(speedDialIconRecipe);
export const getSpeedDialIconUtilityClass = utilityClassOf(speedDialIconRecipe);
