import { isSystemProp, joinSx } from '../sx/systemProps';
import { defaultPropsOf, overDefault, withDefaults, type ComponentDefaults } from '../theme/defaultProps';
import { remember, type Dictionary } from '../utils/objects';
import { modernizeProps, type DeprecatedProps } from './deprecatedProps';
import { lineageOf } from './Slot';
import type { RecipeData } from './types';

export interface PropsOptions {
  /** Old props, and what each is rewritten to before the component sees it. */
  deprecated?: DeprecatedProps | undefined;
  /** Takes the keys of `sx` as props too. */
  systemProps?: boolean | undefined;
}

/** A component's props: all of them as its state, and those that it does not own for its root. */
export interface SplitProps {
  state: Dictionary;
  rest: Dictionary;
}

const ENGINE_PROPS = ['as', 'classes', 'className', 'component', 'ownerState', 'slotProps', 'slots', 'sx'];

const definedOnly = (props: Dictionary): Dictionary =>
  Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined));

/** Lays a component's given props over its context, the theme's defaults and the recipe's. */
export class PropsReader {
  private readonly lineage: RecipeData[];
  private readonly own: Set<string>;
  private readonly unthemed: SplitProps;
  private readonly themed = new WeakMap<object, SplitProps>();

  constructor(
    recipe: RecipeData,
    private readonly options: PropsOptions,
  ) {
    this.lineage = lineageOf(recipe);
    this.own = new Set([...ENGINE_PROPS, ...this.lineage.flatMap(({ props = {} }) => Object.keys(props))]);
    this.unthemed = this.defaultsIn(undefined);
  }

  read(given: Dictionary, components: ComponentDefaults | undefined, context: Dictionary | undefined): SplitProps {
    const defaults = components
      ? (this.themed.get(components) ?? remember(this.themed, components, () => this.defaultsIn(components)))
      : this.unthemed;
    const split = { state: Object.assign({}, defaults.state), rest: Object.assign({}, defaults.rest) };
    if (context) this.lay(split, context, true);
    // A class from the context, such as a group's, stays beside the component's own.
    this.lay(split, this.modernize(given), Boolean(components?.mergeClassNameAndStyle || context?.className));
    if (this.options.systemProps) moveSystemProps(split);
    return split;
  }

  private modernize(props: Dictionary): Dictionary {
    return this.options.deprecated ? modernizeProps(props, this.options.deprecated) : props;
  }

  private lay({ state, rest }: SplitProps, props: Dictionary, joinStyles: boolean): void {
    for (const name in props) {
      const fallback = state[name];
      const value = fallback === undefined ? props[name] : overDefault(name, fallback, props[name], joinStyles);
      state[name] = value;
      if (!this.own.has(name)) rest[name] = value;
    }
    if (props.as) state.component = props.as;
  }

  private defaultsIn(components: ComponentDefaults | undefined): SplitProps {
    let defaults: Dictionary = {};
    for (const { name, props = {} } of this.lineage) {
      const themed = this.modernize(defaultPropsOf(components, name) ?? {});
      defaults = withDefaults(withDefaults(defaults, definedOnly(props)), themed);
    }
    const split = { state: {}, rest: {} };
    this.lay(split, defaults, false);
    return split;
  }
}

function moveSystemProps(split: SplitProps): void {
  let system: Dictionary | undefined;
  const rest: Dictionary = {};
  for (const name in split.rest) (isSystemProp(name) ? (system ??= {}) : rest)[name] = split.rest[name];
  if (!system) return;
  split.rest = rest;
  split.state.sx = joinSx(system, split.state.sx);
}
