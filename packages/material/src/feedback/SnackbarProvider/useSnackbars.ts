'use client';
import type { SnackbarId, SnackbarQueueMessage } from '@lamella/base/snackbar';
import { createContext, useContext, type ReactNode } from 'react';

export interface SnackbarMessageOptions extends SnackbarQueueMessage {
  /** Buttons that follow the message, or a function from the message's id to them. */
  action?: ReactNode | ((id: SnackbarId) => ReactNode);
  /** Shows the message by itself, without the bar around it: for an Alert or a design of your own. */
  bare?: boolean | undefined;
}

export interface SnackbarMessage extends SnackbarMessageOptions {
  /** What to show. */
  message: ReactNode;
}

export interface Snackbars {
  /** Shows a message as soon as there is room, and returns its id. An `id` that is in use replaces that message. */
  show: (message: ReactNode, options?: SnackbarMessageOptions & { id?: SnackbarId | undefined }) => SnackbarId;
  /** Changes part of a message, and starts its time again. A message that has closed is left alone. */
  update: (id: SnackbarId, changes: Partial<SnackbarMessage>) => void;
  /** Closes one message, or every message. */
  dismiss: (id?: SnackbarId) => void;
}

export const SnackbarsContext = /* @__PURE__ */ createContext<Snackbars | null>(null);

/** The ways to show messages in the nearest SnackbarProvider. They never change, and cause no render. */
export function useSnackbars(): Snackbars {
  const snackbars = useContext(SnackbarsContext);
  if (snackbars) return snackbars;
  throw new Error('Lamella: useSnackbars found no provider. Wrap the app in <SnackbarProvider>.');
}
