import type { ContainerClasses } from '@lamella/system/Container';

// The recipe is the system's. This type makes `MuiContainer` a key of the Material theme.
export type ContainerClassKey = keyof ContainerClasses;
