export * from './Portal';
export { usePortal, type PortalContainer, type UsePortalOptions, type UsePortalResult } from './usePortal';
