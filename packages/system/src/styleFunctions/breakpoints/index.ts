export {
  breakpoints as default,
  computeBreakpointsBase,
  createEmptyBreakpointObject,
  handleBreakpoints,
  mergeBreakpointsInOrder,
  removeUnusedBreakpoints,
  resolveBreakpointValues,
  values,
  type ResolveBreakpointValuesOptions,
} from './breakpoints';
