import { isValidElement, type ElementType } from 'react';
import { StylePlan } from '../style/StylePlan';
import { StyleNode, type StyleTree } from '../style/StyleTree';
import { isPlainObject, type Dictionary } from '../utils/objects';
import { evaluateSlot, type SlotLevel, type SlotResult } from './evaluateSlot';
import { Question, StateReader } from './StateReader';
import type { RecipeData } from './types';

/** A slot's classes and styles for one theme and state. */
export class Look {
  readonly keys: string[];
  readonly classes: string;
  readonly plan: StylePlan;
  private unstyledPlan: StylePlan | undefined = undefined;

  constructor(
    private readonly tree: StyleTree,
    { keys, classes, sources }: SlotResult,
  ) {
    this.keys = keys;
    this.classes = classes;
    this.plan = new StylePlan(tree, sources, classes);
  }

  /** The public classes alone, for an element that replaces the slot. */
  get unstyled(): StylePlan {
    return (this.unstyledPlan ??= new StylePlan(this.tree, [], this.classes));
  }
}

const holdsElement = (value: unknown): boolean =>
  isValidElement(value) || (Array.isArray(value) && value.some(holdsElement));

/** Follows the state's answer. Data counts by its structure; elements, functions and DOM nodes only by being there. */
function answer(
  tree: StyleTree,
  node: StyleNode,
  { prop, isFlag }: Question,
  state: Dictionary,
): StyleNode | undefined {
  const value = state[prop];
  if (isFlag) return tree.step(node, Boolean(value));
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return tree.step(node, value);
  const isData = isPlainObject(value) || (Array.isArray(value) && !holdsElement(value));
  return isData ? tree.walk(node, value) : tree.step(node, Question);
}

/** One part of a component. */
export class Slot {
  readonly isRoot: boolean;
  readonly tag: ElementType;
  readonly stylesReplacement: boolean;

  constructor(
    readonly name: string,
    private readonly levels: readonly SlotLevel[],
  ) {
    this.isRoot = name === 'root';
    this.tag = levels.findLast(({ spec }) => spec.tag)?.spec.tag ?? 'div';
    this.stylesReplacement = levels.some(({ spec }) => spec.stylesReplacement);
  }

  /**
   * The cache is a decision tree: each node holds the question that the recipe asked next, and each leaf a look.
   * So a render reads only the props that matter, and no recipe has to list them.
   */
  lookIn(tree: StyleTree, state: Dictionary): Look {
    const root = tree.root(this);
    let node: StyleNode | undefined = root;
    while (node?.value instanceof Question) node = answer(tree, node, node.value, state);
    if (node?.value) return node.value as Look;

    const reader = new StateReader(state);
    const look = new Look(tree, evaluateSlot(this.levels, tree.theme, reader));
    node = root;
    for (const question of reader.questions) {
      // The answers below a node hold only for its question, which differs if the theme was changed in place.
      if (!question.equals(node.value)) Object.assign(node, new StyleNode(), { value: question });
      node = answer(tree, node, question, state);
      if (!node) return look;
    }
    return (node.value = look);
  }
}

/** A recipe and those that it extends, the most basic first. */
export const lineageOf = (recipe: RecipeData): RecipeData[] =>
  recipe.extends ? [...lineageOf(recipe.extends), recipe] : [recipe];

export function slotsOf(recipe: RecipeData): Record<string, Slot> {
  const levels = lineageOf(recipe).flatMap(({ name: componentName, slots }) =>
    Object.entries(slots).map(([slotName, spec]) => ({ componentName, slotName, spec })),
  );
  return Object.fromEntries(
    levels.map(({ slotName }) => [
      slotName,
      new Slot(
        slotName,
        levels.filter((level) => level.slotName === slotName),
      ),
    ]),
  );
}
