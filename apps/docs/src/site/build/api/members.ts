import ts from 'typescript';
import type { Member } from './api.types';
import { symbolText } from './typeText';

export interface DeclaredMember extends Member {
  /** The file that declares it. */
  file: string;
  deprecated: boolean;
  symbol: ts.Symbol;
}

export const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/');

const docsOf = (node: ts.Node): ts.JSDoc | undefined => ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);

/** A declaration's doc comment, with the reason if it is deprecated. */
export function commentOf(node: ts.Node): string {
  const reason = ts.getJSDocDeprecatedTag(node);
  return [
    ts.getTextOfJSDocComment(docsOf(node)?.comment),
    reason && `Deprecated. ${ts.getTextOfJSDocComment(reason.comment) ?? ''}`,
  ]
    .filter(Boolean)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The properties that Lamella declares for a type, or for any of its alternatives. Those of the DOM are left out. */
export function membersOf(type: ts.Type, checker: ts.TypeChecker): DeclaredMember[] {
  const whole = checker.getNonNullableType(type);
  const members = new Map<string, DeclaredMember>();
  for (const shape of [whole, ...(whole.isUnion() ? whole.types : [])]) {
    for (const symbol of checker.getPropertiesOfType(shape)) {
      const declarations = symbol.declarations?.filter(isOurs) ?? [];
      const declaration = declarations.find(docsOf) ?? declarations[0];
      if (!declaration || members.has(symbol.name) || isHidden(declaration)) continue;
      members.set(symbol.name, {
        name: symbol.name,
        type: symbolText(symbol, declaration, checker),
        description: commentOf(declaration),
        required: shape === whole && !(symbol.flags & ts.SymbolFlags.Optional),
        file: declaration.getSourceFile().fileName,
        deprecated: ts.getJSDocDeprecatedTag(declaration) !== undefined,
        symbol,
      });
    }
  }
  // A property typed `never` only forbids its name.
  return [...members.values()].filter((member) => !/^(never|undefined)$/.test(member.type));
}

const isInternal = ({ tagName }: ts.JSDocTag): boolean => tagName.text === 'internal' || tagName.text === 'ignore';

const isHidden = (declaration: ts.Declaration): boolean =>
  Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) ||
  Boolean(docsOf(declaration)?.tags?.some(isInternal));

const STATED_DEFAULT = / The default is (?:`([^`]+)`|(true|false|[\d.]+|[A-Z]\w+))\.$/;

/** Gives a member the default that the code has, or else the one that its comment states, and says it only once. */
export function withDefault<Row extends Member>(member: Row, inCode: string | undefined): Row {
  const [, ticked, plain] = STATED_DEFAULT.exec(member.description) ?? [];
  const stated = ticked && member.type.includes(`'${ticked}'`) ? `'${ticked}'` : (ticked ?? plain);
  // An empty value in the code often stands for a default that is worked out later.
  const value = inCode === undefined || inCode === 'null' ? (stated ?? inCode) : inCode;
  const repeats = value?.replaceAll("'", '') === stated?.replaceAll("'", '');
  return {
    ...member,
    default: value,
    description: repeats ? member.description.replace(STATED_DEFAULT, '') : member.description,
  };
}

/** Required members first, then by name. */
export const inReadingOrder = <Row extends Member>(members: Row[]): Row[] =>
  members.toSorted((a, b) => Number(b.required ?? 0) - Number(a.required ?? 0) || a.name.localeCompare(b.name, 'en'));
