export { auditContrast as default, type ContrastFailure } from './auditContrast';
