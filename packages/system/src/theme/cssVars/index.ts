export * from './cssVarsParser';
export * from './prepareCssVars';
export * from './schemeSelector';
