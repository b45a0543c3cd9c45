import { withDefaults } from '../theme/defaultProps';
import type { Dictionary } from '../utils/objects';
import { uncapitalize } from '../utils/text';

/** Each old prop with its successor: `{ PaperProps: 'slotProps.paper', components: 'slots', oldName: 'newName' }`. */
export type DeprecatedProps = Record<string, string>;

function asSuccessor(successor: string, value: unknown): Dictionary {
  const [prop, ...path] = successor.split('.');
  if (path.length > 0) return { [prop]: path.reduceRight((inner, key) => ({ [key]: inner }), value) };
  if (prop !== 'slots') return { [prop]: value };
  // The old `components` prop capitalised its keys.
  return {
    slots: Object.fromEntries(Object.entries(value ?? {}).map(([name, element]) => [uncapitalize(name), element])),
  };
}

/** Rewrites deprecated props to their successors. Where both are given, the successor wins, then the earlier entry. */
export function modernizeProps(props: Dictionary, table: DeprecatedProps): Dictionary {
  let result = props;
  for (const name in table) {
    if (!(name in props)) continue;
    const { [name]: value, ...others } = result;
    result = value === undefined ? others : withDefaults(asSuccessor(table[name], value), others);
  }
  return result;
}
