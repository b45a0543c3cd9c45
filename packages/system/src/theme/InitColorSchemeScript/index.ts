export { InitColorSchemeScript as default, type InitColorSchemeScriptProps } from './InitColorSchemeScript';
