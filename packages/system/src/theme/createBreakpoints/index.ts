export { createBreakpoints as default, createBreakpoints as unstable_createBreakpoints } from './createBreakpoints';
export type { Breakpoint, BreakpointOverrides, Breakpoints, BreakpointsOptions } from './createBreakpoints';
