'use client';
import { createSvgIcon } from '../SvgIcon/createSvgIcon';

export const NavigateNextIcon = createSvgIcon(
  <path d="M10 6L8.59 7.41 13.17 12l-4.58 4.59L10 18l6-6z" />,
  'NavigateNext',
);
