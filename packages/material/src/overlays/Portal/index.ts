export { Portal as default, type PortalProps } from '@lamella/base/portal';
