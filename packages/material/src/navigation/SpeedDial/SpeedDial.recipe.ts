import { Fab } from '../../buttons/Fab/Fab';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import type { CSSObject } from '@lamella/system';
import { Zoom } from '../../transitions/Zoom/Zoom';
import type { SpeedDialOwnerState } from './SpeedDial.types';

/** The actions reach under the button, so that the pointer never leaves the dial on its way to them. */
function towards(flexDirection: CSSObject['flexDirection'], buttonSide: string): () => CSSObject {
  return () => ({
    flexDirection,
    [`& .${speedDialClasses.actions}`]: { flexDirection, [`margin${buttonSide}`]: -32, [`padding${buttonSide}`]: 48 },
  });
}

export const speedDialRecipe = defineRecipe<SpeedDialOwnerState>()('MuiSpeedDial', {
  props: {
    ariaLabel: undefined,
    direction: 'up',
    hidden: false,
    icon: undefined,
    onClose: undefined,
    onOpen: undefined,
    open: undefined,
    openIcon: undefined,
    transitionDuration: undefined,
  },
  values: { direction: ['up', 'down', 'left', 'right'] },
  slots: {
    root: {
      classes: ['direction{Direction}'],
      style: (theme) => ({
        zIndex: tokensOf(theme).zIndex.speedDial,
        display: 'flex',
        alignItems: 'center',
        pointerEvents: 'none',
      }),
      variants: {
        direction: {
          up: towards('column-reverse', 'Bottom'),
          down: towards('column', 'Top'),
          left: towards('row-reverse', 'InlineEnd'),
          right: towards('row', 'InlineStart'),
        },
      },
    },
    transition: { tag: Zoom, class: false },
    fab: { tag: Fab, style: { pointerEvents: 'auto' } },
    actions: {
      classes: [{ actionsClosed: (state) => !state.open }],
      style: { display: 'flex', pointerEvents: 'auto' },
      variants: { open: { false: { transition: 'top 0s linear 0.2s', pointerEvents: 'none' } } },
    },
  },
});

export type SpeedDialClassKey = ClassKeyOf<typeof speedDialRecipe>;
export interface SpeedDialClasses extends Record<SpeedDialClassKey, string> {}
export const speedDialClasses: SpeedDialClasses = classesOf(speedDialRecipe);
export const getSpeedDialUtilityClass = utilityClassOf(speedDialRecipe);
