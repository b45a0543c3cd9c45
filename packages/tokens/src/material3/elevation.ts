/** The height of each elevation level, from 0 to 5. */
export const elevationLevels = [0, 1, 3, 6, 8, 12] as const;

// Offset and blur of the key shadow, then offset, blur and spread of the ambient one, from level 1 upwards.
const GEOMETRY = [
  [1, 2, 1, 3, 1],
  [1, 2, 2, 6, 2],
  [1, 3, 4, 8, 3],
  [2, 3, 6, 10, 4],
  [4, 4, 8, 12, 6],
];

/** The `box-shadow` of each elevation level, from 0 to 5. */
export const levelShadows: readonly string[] = [
  'none',
  ...GEOMETRY.map(
    ([keyOffset, keyBlur, offset, blur, spread]) =>
      `0px ${keyOffset}px ${keyBlur}px 0px rgba(0,0,0,0.3),0px ${offset}px ${blur}px ${spread}px rgba(0,0,0,0.15)`,
  ),
];
