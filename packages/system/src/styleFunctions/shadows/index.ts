export { shadows as default, type ShadowsProps } from '../builtIn';
