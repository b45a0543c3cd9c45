import path from 'node:path';
import ts from 'typescript';
import type { Api, Member, Table } from './api.types';
import { destructuredDefaults, recipeDefaults, recipeOf, type Recipe } from './defaults';
import { inReadingOrder, membersOf, withDefault, type DeclaredMember } from './members';

const SYSTEM_PROPS = /\/system\/src\/sx\/(systemProps|types)\.ts$/;
const ELEMENT_PROPS = /^(className|style|ref)$/;
/** Their types would repeat the lists of slots and classes, at great length. */
const TABLED_PROPS = /^(classes|slots|slotProps|components|componentsProps)$/;
/** So few rows are not worth a table of their own. */
const FEW = 5;

/** The component in whose folder a file lies. */
const ownerOf = (file: string): string | undefined => /^[A-Z]\w+$/.exec(path.basename(path.dirname(file)))?.[0];

function tagOf(recipe: Recipe | undefined, slot: string): string | undefined {
  const spec = recipe?.slots[slot];
  const tag = typeof spec?.tag === 'string' ? spec.tag : spec?.tag?.displayName;
  return tag ?? (recipe?.extends && tagOf(recipe.extends, slot));
}

function slotsOf(props: DeclaredMember[], recipe: Recipe | undefined, checker: ts.TypeChecker): Member[] {
  const slots = props.find(({ name }) => name === 'slots');
  const members = slots ? membersOf(checker.getTypeOfSymbol(slots.symbol), checker) : [];
  return members.map(({ name, description }) => withDefault({ name, description, type: '' }, tagOf(recipe, name)));
}

/** The component's own props, then those that it shares with another, then the deprecated ones. */
function propTables(props: DeclaredMember[], self: string | undefined): Table[] {
  const current = props.filter(({ deprecated }) => !deprecated);
  const lenderOf = ({ file, required }: DeclaredMember): string | undefined =>
    required || ownerOf(file) === self ? undefined : ownerOf(file);
  const borrowed = [...new Set(current.flatMap((prop) => lenderOf(prop) ?? []))]
    .map((lender) => ({ title: `Props from ${lender}`, members: current.filter((prop) => lenderOf(prop) === lender) }))
    .filter(({ members }) => members.length > FEW);
  const own = current.filter((prop) => !borrowed.some(({ members }) => members.includes(prop)));
  return [
    { title: 'Props', members: own },
    ...borrowed.map((table) => ({ ...table, folded: own.length > FEW })),
    { title: 'Deprecated props', members: props.filter(({ deprecated }) => deprecated), folded: true },
  ];
}

/** The props, slots and theme key of a component. */
export function describeComponent(
  declaration: ts.Declaration,
  signatures: readonly ts.Signature[],
  checker: ts.TypeChecker,
): Pick<Api, 'tables' | 'notes'> {
  const propsTypes = signatures.flatMap(({ parameters: [props] }) => (props ? checker.getTypeOfSymbol(props) : []));
  // The last signature is the one without `component`, whose props are those of the default element.
  const propsType = propsTypes.at(-1);
  if (!propsType) return { tables: [], notes: [] };

  const recipe = recipeOf(declaration, checker);
  const defaults = { ...destructuredDefaults(declaration, 0, checker), ...recipeDefaults(recipe) };
  const props = inReadingOrder(membersOf(propsType, checker))
    .filter(({ file, name }) => (!SYSTEM_PROPS.test(file) || name === 'sx') && !ELEMENT_PROPS.test(name))
    .map((prop) =>
      withDefault({ ...prop, type: TABLED_PROPS.test(prop.name) ? 'object' : prop.type }, defaults[prop.name]),
    );

  const has = (name: string): boolean => propsTypes.some((type) => type.getProperty(name));
  const themeKey = recipe?.name ?? /name: '(Mui\w+)'/.exec(declaration.getText())?.[1];
  const notes = [
    has('onPointerDown') && "It also takes its element's attributes.",
    has('component') && !props.some(({ name }) => name === 'component') && '`component` replaces that element.',
    has('mx') && 'System props such as `mx` work too.',
    themeKey && `Its key in a theme's \`components\` is \`${themeKey}\`.`,
  ];
  return {
    tables: [
      ...propTables(props, ownerOf(declaration.getSourceFile().fileName)),
      { title: 'Slots', members: slotsOf(props, recipe, checker) },
    ],
    notes: notes.filter((note) => typeof note === 'string'),
  };
}
