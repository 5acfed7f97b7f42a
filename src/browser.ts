// The library's entry point for pages.
export { colour, countCliques, partition, solve } from './browserThreads';
export * from './index';
