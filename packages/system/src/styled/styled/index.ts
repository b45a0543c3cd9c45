export { styled as default } from './styled';
