import type { CSSObject } from '@lamella/system';
import { FORCED } from '../../engine/forcedColors';
import { selectorOf } from '../../engine/recipe';
import type { bottomNavigationRecipe } from '../../navigation/BottomNavigation/BottomNavigation.recipe';
import type { bottomNavigationActionRecipe } from '../../navigation/BottomNavigationAction/BottomNavigationAction.recipe';
import type { appBarRecipe } from '../../surfaces/AppBar/AppBar.recipe';
import { layered } from './kit';
import type { SkinOf, StateOf } from './skin.types';

/** A small top app bar. With an elevation, it is one that content has scrolled under. */
export const MuiAppBar: SkinOf<typeof appBarRecipe> = {
  root(kit, { color: name, elevation }) {
    if (name === 'inherit' || name === 'transparent') return undefined;
    const accent = name === 'primary' ? undefined : kit.accent(name);
    const surface = elevation || name === 'default' ? kit.color.surfaceContainer : kit.color.surface;
    return {
      '--AppBar-background': accent?.container ?? surface,
      '--AppBar-color': accent?.onContainer ?? kit.color.onSurface,
    };
  },
};

export const MuiBottomNavigation: SkinOf<typeof bottomNavigationRecipe> = {
  root: (kit) => ({ height: 80, backgroundColor: kit.paper('surfaceContainer') }),
};

/** Where the active indicator lies: behind the icon, or behind the label if there is none. */
function indicatorBox({ hasLabel, icon, iconOnly }: StateOf<typeof bottomNavigationActionRecipe>): CSSObject {
  const isAboveLabel = icon && hasLabel && !iconOnly;
  return {
    top: `calc(50% - ${isAboveLabel ? 28 : 16}px)`,
    insetInline: icon ? 'calc(50% - 32px)' : 4,
    height: 32,
    borderRadius: 16,
  };
}

export const MuiBottomNavigationAction: SkinOf<typeof bottomNavigationActionRecipe> = {
  root(kit, state) {
    const { onSurface, onSurfaceVariant } = kit.color;
    const { container, onContainer } = kit.accent('secondary')!;
    const { create, duration } = kit.theme.transitions;
    const indicator = state.selected ? container : 'transparent';
    return {
      isolation: 'isolate',
      // An unseen label keeps its room, and this moves the icon to the middle.
      paddingTop: state.iconOnly && state.hasLabel && state.icon ? 24 : 0,
      color: onSurfaceVariant,
      '&.Mui-selected': { color: onContainer },
      '&.Mui-disabled': { color: kit.disabled.content },
      '&::before': {
        ...indicatorBox(state),
        content: '""',
        position: 'absolute',
        zIndex: -1,
        backgroundColor: indicator,
        transition: create(['background-color', 'top'], { duration: duration.short }),
        // The whole action is highlighted there.
        [FORCED]: { display: 'none' },
      },
      '@media (hover: hover)': { '&:hover::before': { backgroundColor: layered('hover', onSurface, indicator) } },
      '&.Mui-focusVisible::before': { backgroundColor: layered('focus', onSurface, indicator) },
      [`& > ${selectorOf('MuiTouchRipple', 'root')}`]: indicatorBox(state),
    };
  },
  label: (kit, { hasLabel, icon, selected }) => ({
    ...kit.type('labelMedium'),
    marginTop: icon && hasLabel ? 8 : 0,
    color: selected && icon ? kit.color.onSurface : undefined,
    '&.Mui-selected': { fontSize: kit.type('labelMedium').fontSize },
  }),
};
