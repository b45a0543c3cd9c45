export type * from './transition.types';
export type { TransitionState, TransitionStatus, TransitionStep } from './transitionState';
export { useTransition } from './useTransition';
