export { version as default, version, major, minor, patch, prerelease } from '@lamella/system/version';
