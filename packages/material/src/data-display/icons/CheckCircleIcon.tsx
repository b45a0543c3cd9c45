'use client';
import { createSvgIcon } from '../SvgIcon/createSvgIcon';

export const CheckCircleIcon = createSvgIcon(
  <path d="M12 0a12 12 0 1 0 0 24 12 12 0 0 0 0-24zm-2 17l-5-5 1.4-1.4 3.6 3.6 7.6-7.6L19 8l-9 9z" />,
  'CheckCircle',
);
