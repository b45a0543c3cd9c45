export { useAnchorContainer, type Anchor, type VirtualAnchor } from './anchor';
export * from './originPlacement';
export * from './useAnchorDirection';
export * from './useOriginPlacement';
export * from './usePositioning';
