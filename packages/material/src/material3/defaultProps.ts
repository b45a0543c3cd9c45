import type { ThemeOptions } from '../theme/theme.types';

/** The props whose defaults differ in Material 3. An elevation is in the heights of `elevationLevels`. */
export const DEFAULT_PROPS: ThemeOptions['components'] = {
  // Its colours are roles, which suit the dark already.
  MuiAppBar: { defaultProps: { elevation: 0, enableColorOnDark: true } },
  // The stroke is 4px, in 44ths of the diameter.
  MuiCircularProgress: { defaultProps: { size: 48, thickness: (4 / 48) * 44 } },
  MuiDialogContentText: { defaultProps: { variant: 'body2' } },
  MuiDialogTitle: { defaultProps: { variant: 'h5' } },
  MuiDrawer: { defaultProps: { elevation: 1 } },
  MuiPopover: { defaultProps: { elevation: 3 } },
};
