export * from './ToggleGroupContext';
export * from './useToggle';
export * from './useToggleGroup';
