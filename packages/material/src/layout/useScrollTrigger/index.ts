export { useScrollTrigger as default } from '@lamella/base/scrollTrigger';
export type { UseScrollTriggerOptions } from '@lamella/base/scrollTrigger';
