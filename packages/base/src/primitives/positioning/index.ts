export { useAnchorContainer, type Anchor, type VirtualAnchor } from './anchor';
export * from './originPlacement';
export * from './useOriginPlacement';
export * from './usePositioning';
