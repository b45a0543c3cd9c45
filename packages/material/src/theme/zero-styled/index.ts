export { css, keyframes } from '@lamella/system';
export { styled } from '../styled';
export { useTheme } from '../useTheme';
export * from './globalCss';
