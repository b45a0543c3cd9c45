export * from './usePopover';
