export * from './tabbable';
export * from './useFocusScope';
