export { TextareaAutosize as default, type TextareaAutosizeProps } from './TextareaAutosize';
