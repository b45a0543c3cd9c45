export * from './TabsContext';
export * from './useTab';
export * from './useTabs';
export * from './useTabsLayout';
