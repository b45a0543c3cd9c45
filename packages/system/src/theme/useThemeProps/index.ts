export { useThemeProps as default } from './useThemeProps';
export * from './getThemeProps';
