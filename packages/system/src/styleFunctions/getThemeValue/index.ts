export { unstable_getThemeValue as default } from '../builtIn';
export * from './groups';
