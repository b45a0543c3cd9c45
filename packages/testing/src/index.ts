export * from './captureConsole';
export * from './conformance';
