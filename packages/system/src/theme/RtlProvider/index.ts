export { RtlProvider as default, useRtl, type RtlProviderProps } from './RtlProvider';
