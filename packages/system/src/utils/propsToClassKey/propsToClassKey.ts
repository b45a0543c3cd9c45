import { capitalize, uncapitalize } from '../text';

/** The class key for a variant's props, such as `outlinedPrimarySizeSmall`. `variant` and `color` go unnamed. */
export function propsToClassKey(props: object): string {
  const { variant, ...others } = props as Record<string, unknown>;
  const words = Object.keys(others)
    .sort()
    .flatMap((name) => (name === 'color' ? [others[name]] : [name, others[name]]));
  const key = words.map((word) => capitalize(String(word))).join('');
  return variant ? variant + key : uncapitalize(key);
}
