'use client';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { defaultPropsOf, withDefaults, type ComponentDefaults } from '../defaultProps';
import { sharedContext } from '../sharedContext';

export const DefaultPropsContext = /* @__PURE__ */ sharedContext<ComponentDefaults | undefined>(
  'defaultProps',
  undefined,
);

export interface DefaultPropsProviderProps {
  /** Default props by component name, such as `{ MuiButton: { size: 'small' } }`. */
  value: object | undefined;
  /** The components that take these defaults. */
  children?: ReactNode;
}

/** Sets default props for a subtree, in place of the theme's. */
export function DefaultPropsProvider({ value, children }: DefaultPropsProviderProps): ReactElement {
  return <DefaultPropsContext.Provider value={value as ComponentDefaults}>{children}</DefaultPropsContext.Provider>;
}

/** The props, completed by the nearest provider's defaults for this name. */
export function useDefaultProps<Props extends object>({
  props,
  name,
}: {
  /** The props that the component was given. */
  props: Props;
  /** The component's key in the theme, such as `MuiButton`. */
  name: string;
}): Props {
  const components = useContext(DefaultPropsContext);
  return withDefaults(defaultPropsOf(components, name), props, components?.mergeClassNameAndStyle);
}
