export type { QueuedSnackbar, SnackbarId } from './queueState';
export type { SnackbarQueueActions, SnackbarQueueCloseReason, SnackbarQueueMessage } from './queueStore';
export * from './useSnackbar';
export * from './useSnackbarQueue';
