export { useThemeWithoutDefault as default } from '../useTheme/useTheme';
