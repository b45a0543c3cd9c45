/** Corner radii in pixels. */
export const corners = {
  cornerExtraSmall: 4,
  cornerSmall: 8,
  cornerMedium: 12,
  cornerLarge: 16,
  cornerExtraLarge: 28,
  cornerFull: 9999,
} as const;

export type Corner = keyof typeof corners;
