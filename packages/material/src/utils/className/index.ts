export { unstable_ClassNameGenerator } from '@lamella/system';
