import type { Dictionary } from '../../utils/objects';
import { withDefaults } from '../defaultProps';

export interface ThemeWithProps {
  /** Default props, style overrides and variants, by component name. */
  components?: object | undefined;
}

export type ThemedProps<Theme, Name extends PropertyKey> = Theme extends {
  components: Record<Name, { defaultProps: infer Props }>;
}
  ? Props
  : unknown;

/** The props, completed by the theme's `defaultProps` for this name. */
export function getThemeProps<Theme, Props, Name extends PropertyKey>(input: {
  theme?: Theme | undefined;
  props: Props;
  name: Name;
}): Props & ThemedProps<Theme, Name> {
  const components = (input.theme as ThemeWithProps | undefined)?.components as
    Record<PropertyKey, Dictionary> | undefined;
  const defaults = components?.[input.name]?.defaultProps as Dictionary | undefined;
  return withDefaults(defaults, input.props as object, Boolean(components?.mergeClassNameAndStyle)) as never;
}
