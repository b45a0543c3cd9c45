import type { StandardProps } from '../../engine/props.types';

/** The props of a component that wraps another. The types of `@mui/lab` are built on it. */
export type InternalStandardProps<Props, Removed extends keyof Props = never> = StandardProps<Props, never, Removed>;
