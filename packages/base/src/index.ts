// Written by scripts/sync-entries.mjs from the folders. Do not edit.
export * from './primitives/autoFocus';
export * from './button';
export * from './primitives/collection';
export * from './primitives/controlled';
export * from './primitives/dismiss';
export * from './primitives/dom';
export * from './primitives/effects';
export * from './primitives/focusVisible';
export * from './primitives/listNavigation';
export * from './primitives/mergeProps';
export * from './primitives/portal';
export * from './primitives/positioning';
export * from './presence';
export * from './primitives/refs';
export * from './transition';
export * from './primitives/typeahead';
export * from './primitives/warn';
