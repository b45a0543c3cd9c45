export * from './createStreamingCache';
