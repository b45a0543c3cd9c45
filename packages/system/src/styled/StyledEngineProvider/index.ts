export { StyledEngineProvider as default, type StyledEngineProviderProps } from './StyledEngineProvider';
