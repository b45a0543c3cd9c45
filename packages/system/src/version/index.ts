export { version as default, version, major, minor, patch, prerelease } from './version';
