// The recipe is the system's. This type makes `MuiGrid` a key of the Material theme.
export type GridClassKey = 'root' | 'container';
