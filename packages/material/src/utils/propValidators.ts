// Validators in the form that `propTypes` takes, for libraries that still declare them. In production they pass.

type Validator = (
  props: Record<string, unknown>,
  propName: string,
  componentName: string,
  location: string,
  propFullName: string,
) => Error | null;

/** A validator that reports any use of a prop as deprecated, for this reason. */
export function deprecatedPropType(_validator: unknown, reason: string): Validator {
  return (props, name, component, _location, fullName) =>
    process.env.NODE_ENV !== 'production' && props[name] !== undefined
      ? new Error(`\`${fullName || name}\` is deprecated on ${component}. ${reason}`)
      : null;
}

/** Makes validators for props that work only beside another prop. Those that `Base` declares run first. */
export function requirePropFactory(component: string, Base?: object): (required: string) => Validator {
  const inherited = { ...(Base as { propTypes?: Record<string, Validator | undefined> } | undefined)?.propTypes };
  return (required) =>
    (props, name, ...details) => {
      if (process.env.NODE_ENV === 'production') return null;
      const problem = inherited[name]?.(props, name, ...details);
      if (problem) return problem;
      return props[name] !== undefined && !props[required]
        ? new Error(`${component} takes \`${name}\` only beside \`${required}\`. Add that prop, or remove this one.`)
        : null;
    };
}

/** A validator that reports any use of a prop. */
export const unsupportedProp: Validator = (props, name, component, _location, fullName) =>
  process.env.NODE_ENV !== 'production' && props[name] !== undefined
    ? new Error(`\`${fullName || name}\` is not supported on ${component}. Remove it.`)
    : null;
