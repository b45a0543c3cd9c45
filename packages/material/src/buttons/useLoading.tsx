'use client';
import { useId, type ReactElement, type ReactNode } from 'react';
import type { Render } from '../engine/defineComponent';
import CircularProgress from '../feedback/CircularProgress';

interface LoadingState {
  disabled?: boolean | undefined;
  id?: string | undefined;
  loading?: boolean | null | undefined;
  loadingIndicator?: ReactNode;
}

type LoadingRender = Pick<
  Render<LoadingState, 'loadingWrapper' | 'loadingIndicator'>,
  'loadingWrapper' | 'loadingIndicator' | 'rest' | 'setState'
>;

/**
 * Disables a loading button, and returns its indicator. Call it before `useButtonBase`.
 * `keepIndicator` leaves that slot in place, empty, while the button is idle.
 */
export function useLoading(
  { id, loading, loadingIndicator }: LoadingState,
  render: LoadingRender,
  options?: { keepIndicator: boolean },
): ReactElement | null {
  const generatedId = useId();
  if (typeof loading !== 'boolean') return null;
  // The wrapper stays while idle: Google Translate replaces text nodes, and React then fails to insert beside them.
  if (!loading) return render.loadingWrapper(null, options?.keepIndicator ? render.loadingIndicator() : null);

  render.setState({ disabled: true });
  render.rest.id = id ?? generatedId;
  const spinner = <CircularProgress aria-labelledby={id ?? generatedId} color="inherit" size={16} />;
  return render.loadingWrapper(null, render.loadingIndicator(null, loadingIndicator ?? spinner));
}
