export { compose as default, type ComposedStyleFunction } from '../style/style';
