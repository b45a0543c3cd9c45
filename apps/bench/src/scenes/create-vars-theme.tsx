import { themeCalls } from './themeCalls';

export const { Scene, act, content } = themeCalls((palette) => ({
  cssVariables: true,
  colorSchemes: { light: { palette }, dark: true },
}));
