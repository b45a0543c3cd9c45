const validator =
  (required: boolean) =>
  (props: Record<string, unknown>, name: string, component: string): Error | null => {
    if (process.env.NODE_ENV === 'production') return null;
    const value = props[name];
    const isValid =
      value === undefined || value === null ? !required : ['number', 'string', 'object'].includes(typeof value);
    return isValid ? null : new Error(`${component} needs a number, a string, an array or an object as \`${name}\`.`);
  };

/** A `propTypes` validator for a responsive value. In production it passes. */
export const responsivePropType: object = Object.assign(validator(false), { isRequired: validator(true) });
