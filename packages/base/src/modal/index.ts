export * from './useModal';
export * from './useModalLayer';
export * from './useModalPresence';
