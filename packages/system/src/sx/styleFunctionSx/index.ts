export {
  styleFunctionSx as default,
  createStyleFunctionSx as unstable_createStyleFunctionSx,
  type StyleFunctionSx,
} from './styleFunctionSx';
export { defaultSxConfig as unstable_defaultSxConfig } from '../sxConfig';
export { extendSxProp } from '../systemProps';
export type * from '../types';
