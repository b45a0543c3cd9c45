export { CssBaseline as default, type CssBaselineProps } from './CssBaseline';
