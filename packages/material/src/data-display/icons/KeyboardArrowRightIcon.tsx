'use client';
import { createSvgIcon } from '../SvgIcon/createSvgIcon';

export const KeyboardArrowRightIcon = createSvgIcon(
  <path d="M8.59 16.34l4.58-4.59-4.58-4.59L10 5.75l6 6-6 6z" />,
  'KeyboardArrowRight',
);
