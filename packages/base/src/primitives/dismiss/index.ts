export type { DismissKeyEvent } from './layerStack';
export * from './useClickAway';
export * from './useDismiss';
