export { mergeProps, skipBuiltInHandler, type CancellableEvent, type MergedProps, type PropGetter } from './mergeProps';
