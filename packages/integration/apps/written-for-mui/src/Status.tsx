import TimelineDot from '@mui/lab/TimelineDot';
import type {} from '@mui/lab/themeAugmentation';
import type { Components } from '@mui/material/styles';
import type { ReactElement } from 'react';

/** The library's augmentation and the app's own meet in one interface. */
export const components: Components = {
  MuiTimelineDot: { defaultProps: { variant: 'filled' } },
  Receipt: { defaultProps: { currency: 'EUR' } },
};

export const Status = (): ReactElement => <TimelineDot role="img" aria-label="Status" color="primary" />;
