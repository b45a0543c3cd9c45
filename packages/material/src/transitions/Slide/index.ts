export { Slide as default, type SlideProps } from './Slide';
