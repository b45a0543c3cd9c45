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

/** Disables a loading button, and returns its indicator. Call it before `useButtonBase`. */
export function useLoading(
  { id, loading, loadingIndicator }: LoadingState,
  render: LoadingRender,
): ReactElement | null {
  const generatedId = useId();
  if (typeof loading !== 'boolean') return null;
  // The wrapper stays while idle: Google Translate replaces text nodes, and React then fails to insert beside them.
  if (!loading) return render.loadingWrapper();

  render.setState({ disabled: true });
  render.rest.id = id ?? generatedId;
  const spinner = <CircularProgress aria-labelledby={id ?? generatedId} color="inherit" size={16} />;
  return render.loadingWrapper(null, render.loadingIndicator(null, loadingIndicator ?? spinner));
}
