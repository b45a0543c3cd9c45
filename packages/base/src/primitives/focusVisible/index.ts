export * from './useFocusVisible';
