export { bundleForBrowser, bundleForNode, loadOnServer } from './bundle';
export * from './chromium.mjs';
export * from './describeInBrowser';
export * from './inspect';
export { sharedChromium } from './pages';
