// The modules that build/virtualModules.ts writes.
declare module 'virtual:site' {
  export const navigation: Record<import('./model').SectionName, import('./model').Group[]>;
  /** Loads the code of the page at each address. */
  export const modules: Record<string, (() => Promise<import('./model').PageModule>) | undefined>;
}

declare module 'virtual:packages' {
  /** Loads each public path of Lamella's packages. */
  const packages: Record<string, () => Promise<object>>;
  export default packages;
}
