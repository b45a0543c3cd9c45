export { AppRouterCacheProvider, type AppRouterCacheProviderProps } from './AppRouterCacheProvider';
