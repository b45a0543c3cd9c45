export { Box as default, type BoxProps } from './Box';
export * from './boxClasses';
export type { BoxOwnProps, BoxTypeMap } from '../createBox/createBox';
export type { CustomSystemProps, SimpleSystemKeys, SystemProps } from '../../sx/systemProps';
