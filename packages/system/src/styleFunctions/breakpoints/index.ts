export {
  breakpoints as default,
  computeBreakpointsBase,
  createEmptyBreakpointObject,
  handleBreakpoints,
  mergeBreakpointsInOrder,
  removeUnusedBreakpoints,
  resolveBreakpointValues,
  values,
  type DefaultBreakPoints,
  type ResolveBreakpointValuesOptions,
} from './breakpoints';
