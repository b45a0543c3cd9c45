export { Fade as default, type FadeProps } from './Fade';
