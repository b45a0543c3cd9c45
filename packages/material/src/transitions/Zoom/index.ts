export { Zoom as default, type ZoomProps } from './Zoom';
