import { byMode } from '../../engine/recipe';
import type { Theme } from '../../theme/theme.types';

/** The colour of the line that joins steps, in one of the two components that draw it. */
export const lineColor = (theme: Theme, component: 'StepConnector' | 'StepContent'): string =>
  theme.vars?.palette[component].border ?? theme.palette.grey[byMode(theme, 400, 600)];
