export { hideOthers, type HideOthersOptions } from './hideOthers';
