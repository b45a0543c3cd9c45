import { createSvgIcon } from '@lamella/material/utils';

export const PlusIcon = createSvgIcon(<path d="M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z" />, 'Plus');

export const ArrowIcon = createSvgIcon(<path d="M4 11h12l-5-5 1.5-1.5L20 12l-7.5 7.5L11 18l5-5H4z" />, 'Arrow');

export const ContrastIcon = createSvgIcon(
  <path fillRule="evenodd" d="M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20m0 2a8 8 0 0 1 0 16z" />,
  'Contrast',
);

export const HomeIcon = createSvgIcon(<path d="m12 3 10 9h-3v8h-5v-6h-4v6H5v-8H2z" />, 'Home');

export const FlagIcon = createSvgIcon(<path d="M5 3h2v1h12l-3 5 3 5H7v7H5z" />, 'Flag');

export const PinIcon = createSvgIcon(
  <path fillRule="evenodd" d="M12 22 6.4 13.2a7 7 0 1 1 11.2 0zm0-15.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5" />,
  'Pin',
);

export const DownIcon = createSvgIcon(<path d="m6 9.5 1.5-1.5 4.5 4.5L16.5 8 18 9.5l-6 6z" />, 'Down');
