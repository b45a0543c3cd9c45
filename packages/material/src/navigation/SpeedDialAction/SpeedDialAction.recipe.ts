import type { CSSObject } from '@lamella/system';
import { emphasize } from '@lamella/tokens';
import { Fab } from '../../buttons/Fab/Fab';
import { directionSign, SIGN } from '../../engine/direction';
import { FORCED_BORDER } from '../../engine/forcedColors';
import { classesOf, defineRecipe, tokensOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Tooltip } from '../../overlays/Tooltip/Tooltip';
import type { Theme } from '../../theme/theme.types';
import type { SpeedDialActionOwnerState } from './SpeedDialAction.types';

const isClosed = (state: SpeedDialActionOwnerState): boolean => !state.open;

const LABEL_PLACES: Record<string, CSSObject | undefined> = {
  left: { transformOrigin: `calc(50% + ${SIGN} * 50%) 50%`, insetInlineEnd: '100%', marginInlineEnd: 8 },
  right: { transformOrigin: `calc(50% - ${SIGN} * 50%) 50%`, insetInlineStart: '100%', marginInlineStart: 8 },
};

function staticTooltipStyle(theme: Theme, { open, tooltipPlacement = 'left' }: SpeedDialActionOwnerState): CSSObject {
  const { transitions } = theme;
  return {
    ...directionSign(theme),
    position: 'relative',
    display: 'flex',
    alignItems: 'center',
    [`& .${speedDialActionClasses.staticTooltipLabel}`]: {
      transition: transitions.create(['transform', 'opacity'], { duration: transitions.duration.shorter }),
      ...(open ? { opacity: 1 } : { opacity: 0, transform: 'scale(0.5)' }),
      ...LABEL_PLACES[tooltipPlacement],
    },
  };
}

const surface = (theme: Theme): CSSObject => ({
  color: tokensOf(theme).palette.text.secondary,
  backgroundColor: tokensOf(theme).palette.background.paper,
});

export const speedDialActionRecipe = defineRecipe<SpeedDialActionOwnerState>()('MuiSpeedDialAction', {
  props: { delay: undefined, icon: undefined, id: undefined, open: undefined },
  values: { tooltipPlacement: ['left', 'right'] },
  slots: {
    fab: {
      tag: Fab,
      classes: [{ fabClosed: isClosed }],
      style: (theme) => ({
        ...surface(theme),
        margin: 8,
        transition: `${theme.transitions.create('transform', { duration: theme.transitions.duration.shorter })}, opacity 0.8s`,
        '&:hover': {
          backgroundColor:
            theme.vars?.palette.SpeedDialAction.fabHoverBg ?? emphasize(theme.palette.background.paper, 0.15),
        },
      }),
      variants: { open: { true: { opacity: 1 }, false: { opacity: 0, transform: 'scale(0)' } } },
    },
    tooltip: { tag: Tooltip, class: false },
    staticTooltip: {
      tag: 'span',
      classes: [{ staticTooltipClosed: isClosed }, 'tooltipPlacement{TooltipPlacement}'],
      style: staticTooltipStyle,
    },
    staticTooltipLabel: {
      tag: 'span',
      style: (theme) => ({
        position: 'absolute',
        ...theme.typography.body1,
        ...surface(theme),
        borderRadius: tokensOf(theme).shape.borderRadius,
        boxShadow: tokensOf(theme).shadows[1],
        padding: '4px 16px',
        wordBreak: 'keep-all',
        ...FORCED_BORDER,
      }),
    },
  },
});

export type SpeedDialActionClassKey = ClassKeyOf<typeof speedDialActionRecipe>;
export interface SpeedDialActionClasses extends Record<SpeedDialActionClassKey, string> {}
export const speedDialActionClasses: SpeedDialActionClasses = classesOf(speedDialActionRecipe);
export const getSpeedDialActionUtilityClass = utilityClassOf(speedDialActionRecipe);
