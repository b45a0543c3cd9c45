import { createSvgIcon } from '@lamella/material/utils';

export const PlusIcon = createSvgIcon(<path d="M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z" />, 'Plus');

export const ArrowIcon = createSvgIcon(<path d="M4 11h12l-5-5 1.5-1.5L20 12l-7.5 7.5L11 18l5-5H4z" />, 'Arrow');

export const ContrastIcon = createSvgIcon(
  <path fillRule="evenodd" d="M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20m0 2a8 8 0 0 1 0 16z" />,
  'Contrast',
);
