export * from './useDialog';
export * from './useDialogParts';
