import { typeOf } from '@lamella/base/serverElements';
import type { ReactNode } from 'react';
import { Typography } from './Typography';

/** Whether a line of text is there, and is not a Typography already. */
export const needsTypography = (line: ReactNode): boolean =>
  line !== undefined && line !== null && typeOf(line) !== Typography;
