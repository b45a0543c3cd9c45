import type { CSSObject } from '@lamella/system';
import type { typographyRecipe } from '../../data-display/Typography/Typography.recipe';
import { againstTheme } from '../../engine/direction';
import { selectorOf } from '../../engine/recipe';
import type { drawerRecipe } from '../../overlays/Drawer/Drawer.recipe';
import { length, type Kit } from './kit';
import type { SkinOf } from './skin.types';
import { onPaper } from './surfaces';

const LABEL_PROPERTIES = ['fontSize', 'fontWeight', 'lineHeight', 'letterSpacing'] as const;

const cssValue = (property: string, value: unknown): string =>
  typeof value === 'number' && /Size|Spacing/.test(property) ? `${value}px` : String(value ?? 'normal');

const pillRows = ({ shape }: Kit): CSSObject => ({
  '--m3-row-margin': '12px',
  '--m3-row-corners': length(shape.cornerFull),
});

/** What makes the pressable rows of a side drawer its destinations. */
function destinations(kit: Kit): CSSObject {
  const label = kit.type('labelLarge');
  return {
    '--m3-on-paper': kit.color.onSurfaceVariant,
    ...pillRows(kit),
    [`& ${selectorOf('MuiListItemButton', 'root')}`]: {
      '--m3-row-text-margin': '10px',
      ...Object.fromEntries(
        LABEL_PROPERTIES.map((property) => [`--m3-row-${property}`, cssValue(property, label[property])]),
      ),
    },
  };
}

/** A row's first line is a `body1` in a span. In a drawer it is a label. */
export const MuiTypography: SkinOf<typeof typographyRecipe> = {
  root: ({ theme }, state) =>
    state.variant === 'body1' &&
    (state as { component?: unknown }).component === 'span' &&
    Object.fromEntries(
      LABEL_PROPERTIES.map((property) => [
        property,
        `var(--m3-row-${property}, ${cssValue(property, theme.typography.body1[property])})`,
      ]),
    ),
};

/** Rounds the corners that face the page. */
function innerCorners({ shape, theme }: Kit, anchor: string): CSSObject {
  const [side, sheet] = [shape.cornerLarge, shape.cornerExtraLarge].map(length);
  const corners = (radii: string): CSSObject => ({ '--m3-paper-corners': radii });
  if (anchor === 'top') return corners(`0 0 ${sheet} ${sheet}`);
  if (anchor === 'bottom') return corners(`${sheet} ${sheet} 0 0`);
  const at = (isLeft: boolean): CSSObject => corners(isLeft ? `0 ${side} ${side} 0` : `${side} 0 0 ${side}`);
  const isLeft = (anchor === 'left') !== (theme.direction === 'rtl');
  return { ...at(isLeft), [againstTheme(theme)]: at(!isLeft) };
}

/** At a side, a navigation drawer; at the top or bottom, a sheet. */
export const MuiDrawer: SkinOf<typeof drawerRecipe> = {
  paper(kit, { anchor = 'left', variant }) {
    const isSide = anchor === 'left' || anchor === 'right';
    if (variant !== 'temporary') return [onPaper(kit.paper('surface')), isSide && destinations(kit)];
    return [
      innerCorners(kit, anchor),
      // A sheet's corners would cut into a square row.
      !isSide && pillRows(kit),
      isSide && {
        ...destinations(kit),
        // Other content brings a width of its own.
        [`&:has(> ${selectorOf('MuiList', 'root')})`]: { '--m3-drawer-width': 'min(360px, 100% - 56px)' },
        width: 'var(--m3-drawer-width, auto)',
      },
    ];
  },
};
