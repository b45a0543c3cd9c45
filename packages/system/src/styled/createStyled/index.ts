export { createStyled as default, type CreateStyledOptions } from './createStyled';
export { shouldForwardProp } from './forwardProps';
export { systemDefaultTheme } from '../../theme/systemDefaultTheme';
export type * from './types';
