/** A style of the type scale. Lengths are pixels. */
export interface TypeStyle {
  size: number;
  lineHeight: number;
  tracking: number;
  weight: 'regular' | 'medium';
}

export const typeScale = {
  displayLarge: { size: 57, lineHeight: 64, tracking: -0.25, weight: 'regular' },
  displayMedium: { size: 45, lineHeight: 52, tracking: 0, weight: 'regular' },
  displaySmall: { size: 36, lineHeight: 44, tracking: 0, weight: 'regular' },
  headlineLarge: { size: 32, lineHeight: 40, tracking: 0, weight: 'regular' },
  headlineMedium: { size: 28, lineHeight: 36, tracking: 0, weight: 'regular' },
  headlineSmall: { size: 24, lineHeight: 32, tracking: 0, weight: 'regular' },
  titleLarge: { size: 22, lineHeight: 28, tracking: 0, weight: 'regular' },
  titleMedium: { size: 16, lineHeight: 24, tracking: 0.15, weight: 'medium' },
  titleSmall: { size: 14, lineHeight: 20, tracking: 0.1, weight: 'medium' },
  bodyLarge: { size: 16, lineHeight: 24, tracking: 0.5, weight: 'regular' },
  bodyMedium: { size: 14, lineHeight: 20, tracking: 0.25, weight: 'regular' },
  bodySmall: { size: 12, lineHeight: 16, tracking: 0.4, weight: 'regular' },
  labelLarge: { size: 14, lineHeight: 20, tracking: 0.1, weight: 'medium' },
  labelMedium: { size: 12, lineHeight: 16, tracking: 0.5, weight: 'medium' },
  labelSmall: { size: 11, lineHeight: 16, tracking: 0.5, weight: 'medium' },
} as const satisfies Record<string, TypeStyle>;

export type TypeRole = keyof typeof typeScale;
