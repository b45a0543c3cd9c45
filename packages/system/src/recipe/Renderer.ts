import type { ElementType, ReactElement, ReactNode } from 'react';
import { createSlotElement } from '../style/element';
import type { StyleTree } from '../style/StyleTree';
import type { StyleWriter } from '../style/StyleWriter';
import { joinSx } from '../sx/systemProps';
import { resolveSlotValue } from '../theme/defaultProps';
import type { Dictionary } from '../utils/objects';
import { joinClasses } from '../utils/text';
import type { Look, Slot } from './Slot';

/** Lays the user's props over the component's, in a new object. */
export type MergeProps = (own: Dictionary, external: Dictionary) => Dictionary;

/**
 * A slot's own props; or a hook's prop getter, which takes the user's props and returns a new object.
 * Among them, `as` changes the slot's element and `sx` adds styles.
 */
export type SlotInput = object | ((external: Dictionary) => object) | null | undefined;

/** What the renderers of one render share. */
export interface RenderPass {
  slots: Record<string, Slot>;
  merge: MergeProps;
  tree: StyleTree;
  writer: StyleWriter;
  /** The component has returned, so a slot is being rendered from a callback. */
  finished: boolean;
}

const NO_PROPS: Dictionary = Object.freeze({});

function withoutStyleProps(props: Dictionary): Dictionary {
  const others: Dictionary = {};
  for (const name in props) if (name !== 'sx' && name !== 'as' && name !== 'component') others[name] = props[name];
  return others;
}

/** Renders the slots of one component, for one state. */
export class Renderer {
  private callbackProps: Dictionary | undefined = undefined;

  constructor(
    private readonly pass: RenderPass,
    private readonly state: Dictionary,
    readonly rest: Dictionary,
  ) {}

  get theme(): object {
    return this.pass.tree.theme;
  }

  setState(state: object): void {
    Object.assign(this.state, state);
    this.callbackProps = undefined;
  }

  with(state: object): Renderer {
    return new Renderer(this.pass, Object.assign({}, this.state, state), this.rest);
  }

  propsOf(slotName: string): Dictionary {
    const slotProps = this.state.slotProps as Record<string, Dictionary> | undefined;
    return (slotProps && resolveSlotValue(slotProps[slotName], this.state)) ?? NO_PROPS;
  }

  classOf(slotName: string, className?: string): string {
    const look = this.pass.slots[slotName].lookIn(this.pass.tree, this.state);
    return this.classNameFor(look, true, undefined, className, true);
  }

  renderSlot(slot: Slot, input: SlotInput, children: ReactNode[]): ReactElement {
    const { state, pass } = this;
    const given = this.propsOf(slot.name);
    let props = this.mergedProps(slot, input, given);

    const { as, component: ownComponent, sx: mergedSx } = props;
    const ownSx = typeof input === 'function' ? undefined : (input as Dictionary | undefined)?.sx;
    let sx = joinSx(joinSx(ownSx, slot.isRoot && state.sx), given.sx);
    const component = (given.component ?? (slot.isRoot ? state.component : undefined) ?? ownComponent) as
      ElementType | undefined;
    const standard = (as ?? slot.tag) as ElementType;

    const replacement = (state.slots as Record<string, ElementType | undefined> | undefined)?.[slot.name];
    const isLeaf = typeof standard === 'string';
    const element = replacement ?? ((isLeaf && component) || standard);
    const isHost = typeof element === 'string';
    const styled = !replacement || slot.stylesReplacement;
    if (isHost) {
      // React writes no attribute for undefined, and this is quicker than a copy without them.
      if (as !== undefined) props.as = undefined;
      if (ownComponent !== undefined) props.component = undefined;
      if (mergedSx !== undefined) props.sx = undefined;
    } else {
      // An undefined prop would override one that the user's own component sets before it spreads the rest.
      props = withoutStyleProps(props);
      if (component && component !== element) props[isLeaf ? 'as' : 'component'] = component;
      if (replacement) props.ownerState = state;
      if (!styled && sx) [props.sx, sx] = [sx, undefined];
    }

    const extra = slot.isRoot
      ? joinClasses(props.className as string, state.className as string)
      : (props.className as string);
    const className = this.classNameFor(slot.lookIn(pass.tree, state), styled, sx, extra, !isHost);
    if (className) props.className = className;
    if (children.length > 0) props.children = children.length === 1 ? children[0] : children;

    const result = createSlotElement(element, props, children.length > 1);
    return pass.finished && pass.writer.styled ? pass.writer.flush(result) : result;
  }

  private mergedProps(slot: Slot, input: SlotInput, given: Dictionary): Dictionary {
    let external = given;
    if (slot.isRoot) external = given === NO_PROPS ? this.rest : this.pass.merge(this.rest, given);
    if (typeof input === 'function') return input(external) as Dictionary;
    if (input && external !== NO_PROPS) return this.pass.merge(input as Dictionary, external);
    return Object.assign({}, (input as Dictionary | undefined) ?? external);
  }

  private classNameFor(
    look: Look,
    styled: boolean,
    sx: unknown,
    className: string | undefined,
    passedOn: boolean,
  ): string {
    const { state } = this;
    const classes = state.classes as Record<string, string | undefined> | undefined;
    if (classes)
      className = joinClasses(
        look.keys.reduce((list, key) => joinClasses(list, classes[key]), ''),
        className,
      );
    const plan = styled ? look.plan : look.unstyled;
    if (plan.dynamic) this.callbackProps ??= Object.assign({}, state, { ownerState: state, theme: this.theme });
    return this.pass.writer.className(plan, this.callbackProps, sx, className, passedOn);
  }
}
