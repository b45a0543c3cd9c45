'use client';
import { createSvgIcon } from '../SvgIcon/createSvgIcon';

export const ArrowDropDownIcon = createSvgIcon(<path d="M7 10l5 5 5-5z" />, 'ArrowDropDown');
