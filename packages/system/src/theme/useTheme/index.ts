export { useTheme as default } from './useTheme';
export { systemDefaultTheme } from '../systemDefaultTheme';
