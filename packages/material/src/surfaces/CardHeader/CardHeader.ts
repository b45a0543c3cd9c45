'use client';
import { needsTypography } from '../../data-display/Typography/needsTypography';
import { defineComponent } from '../../engine/defineComponent';
import { cardHeaderRecipe } from './CardHeader.recipe';
import type { OverridableCardHeader } from './CardHeader.types';

/** The title of a Card, with a second line, an avatar and an action. */
export const CardHeader: OverridableCardHeader = defineComponent(
  cardHeaderRecipe,
  ({ action, avatar, disableTypography, subheader, title }, render) => {
    if (!disableTypography && needsTypography(title)) {
      title = render.title({ variant: avatar ? 'body2' : 'h5', component: 'span' }, title);
    }
    if (!disableTypography && needsTypography(subheader)) {
      const variant = avatar ? 'body2' : 'body1';
      subheader = render.subheader({ variant, color: 'textSecondary', component: 'span' }, subheader);
    }
    return render.root(
      null,
      avatar ? render.avatar(null, avatar) : null,
      render.content(null, title, subheader),
      action ? render.action(null, action) : null,
    );
  },
  { deprecated: { subheaderTypographyProps: 'slotProps.subheader', titleTypographyProps: 'slotProps.title' } },
);
