import type { CSSObject } from '@lamella/system';
import IconButton from '../../buttons/IconButton';
import { CloseIcon } from '../../data-display/icons/CloseIcon';
import { ringBacking } from '../../engine/focusRing';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import Paper from '../../surfaces/Paper';
import type { Theme } from '../../theme/theme.types';
import type { AlertProps } from './Alert.types';
import { alertColors } from './alertColors';

interface State extends Omit<AlertProps, 'classes'> {
  colorSeverity: string;
}

function painted(theme: Theme, name: string, { variant }: State): CSSObject | undefined {
  const colors = alertColors(theme, name);
  if (!colors) return undefined;
  if (variant === 'filled') {
    return {
      color: colors.filledText,
      backgroundColor: colors.filled,
      fontWeight: theme.typography.fontWeightMedium,
      ...ringBacking(theme),
    };
  }
  const text = { color: colors.text, [`& ${selectorOf('MuiAlert', 'icon')}`]: { color: colors.icon } };
  if (variant === 'outlined') return { ...text, border: `1px solid ${colors.border}` };
  return variant === 'standard' ? { ...text, backgroundColor: colors.background } : undefined;
}

export const alertRecipe = defineRecipe<State>()('MuiAlert', {
  props: {
    action: undefined,
    closeText: 'Close',
    color: undefined,
    icon: undefined,
    iconMapping: undefined,
    onClose: undefined,
    role: 'alert',
    severity: 'success',
    variant: 'standard',
  },
  values: { colorSeverity: ['success', 'info', 'warning', 'error'], variant: ['standard', 'filled', 'outlined'] },
  slots: {
    root: {
      // Rendered rather than extended, because `variant` means another thing to Paper.
      tag: Paper,
      classes: ['color{ColorSeverity}', '{variant}{ColorSeverity}', '{variant}'],
      overrides: [{ root: true }, '{variant}', '{variant}{ColorSeverity}'],
      style: ({ typography }) => ({
        ...typography.body2,
        display: 'flex',
        padding: '6px 16px',
        backgroundColor: 'transparent',
      }),
      variants: { colorSeverity: painted },
    },
    icon: { style: { display: 'flex', marginInlineEnd: 12, padding: '7px 0', fontSize: 22, opacity: 0.9 } },
    message: { style: { minWidth: 0, padding: '8px 0', overflow: 'auto' } },
    action: {
      style: {
        display: 'flex',
        alignItems: 'flex-start',
        marginInlineStart: 'auto',
        marginInlineEnd: -8,
        paddingTop: 4,
        paddingInlineStart: 16,
      },
    },
    closeButton: { tag: IconButton, class: false },
    closeIcon: { tag: CloseIcon, class: false },
  },
});

export type AlertClassKey = ClassKeyOf<typeof alertRecipe>;
export interface AlertClasses extends Record<AlertClassKey, string> {}
export const alertClasses: AlertClasses = classesOf(alertRecipe);
export const getAlertUtilityClass = utilityClassOf(alertRecipe);
