'use client';
import { unstable_generateSpacingClassNames } from '@lamella/system/Grid';
import { createContext, useContext } from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { getGridLegacyUtilityClass, gridLegacyClasses, gridLegacyRecipe } from './GridLegacy.recipe';
import type { GridLegacyOwnerState, GridLegacyTypeMap } from './GridLegacy.types';

const ColumnsContext = createContext<GridLegacyOwnerState['columns']>(undefined);

/** The grid of Material UI 5, with `item` and a prop for each breakpoint. Prefer Grid in new code. */
export const GridLegacy: OverridableComponent<GridLegacyTypeMap> = defineComponent(
  gridLegacyRecipe,
  (props, render) => {
    const inherited = useContext(ColumnsContext);
    const columns = props.columns || inherited || 12;
    render.setState({ columns });

    // The recipe cannot name the classes of responsive spacing, nor the props and classes of a theme's own breakpoints.
    const { container, spacing } = props;
    const classKeys =
      container && typeof spacing === 'object' ? unstable_generateSpacingClassNames(spacing as never) : [];
    for (const key of render.theme.breakpoints.keys) {
      if (!(key in render.rest)) continue;
      delete render.rest[key];
      if (props[key] && !(`grid-${key}-1` in gridLegacyClasses)) classKeys.push(`grid-${key}-${props[key]}`);
    }

    const root = render.root({ className: classKeys.map(getGridLegacyUtilityClass).join(' ') });
    return container ? <ColumnsContext.Provider value={columns}>{root}</ColumnsContext.Provider> : root;
  },
  { systemProps: true },
);
