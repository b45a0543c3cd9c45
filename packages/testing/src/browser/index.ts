export * from './chromium';
export * from './describeInBrowser';
export * from './inspect';
