import type { StackClasses } from '@lamella/system/Stack';

// The recipe is the system's. This type makes `MuiStack` a key of the Material theme.
export type StackClassKey = keyof StackClasses;
