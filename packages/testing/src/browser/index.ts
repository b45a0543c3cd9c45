export * from './chromium.mjs';
export * from './describeInBrowser';
export * from './inspect';
