export { createBox as default, type CreateBoxOptions } from './createBox';
