export type { InitColorSchemeScriptProps } from '@lamella/system/InitColorSchemeScript';
export { InitColorSchemeScript as default } from './InitColorSchemeScript';
