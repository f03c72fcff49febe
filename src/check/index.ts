export { assertConforms, type AssertOptions } from './assert-conforms.ts';
export { check } from './check.ts';
export { checkAdaptor } from './check-adaptor.ts';
export { checkAsync } from './check-async.ts';
export { checkConsumer } from './check-consumer.ts';
export type { AdaptorOptions, ConsumerOptions, ConsumerSource } from './consumer/options.ts';
export type { AdaptorReport, Conclusion, ConsumerReport, Finding, Report } from './report.ts';
export type { CheckOptions } from './subject/options.ts';
