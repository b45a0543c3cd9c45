import { themeCalls } from './themeCalls';

export const { Scene, act, content } = themeCalls((palette) => ({ palette, typography: { fontFamily: 'serif' } }));
