import { createRequire } from 'node:module';
import ts from 'typescript';
import { isOurs } from './members';

/** The parts of a recipe that the tables show. */
export interface Recipe {
  name: string;
  extends?: Recipe;
  props?: Record<string, unknown>;
  slots: Record<string, { tag?: string | { displayName?: string } } | undefined>;
}

/** The declaration behind a name, through imports and re-exports. */
export function declarationOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): ts.Declaration | undefined {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.valueDeclaration;
}

function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}

/** The exports of a source file, from its build. */
export function builtExports(file: string): Record<string, unknown> {
  return createRequire(import.meta.url)(file.replace(/(?<=\/packages\/\w+)\/src\/(.+)\.tsx?$/, '/dist/cjs/$1.js'));
}

/** The declaration of the first name in a node that matches. */
function firstNamed(node: ts.Node, pattern: RegExp, checker: ts.TypeChecker): ts.Declaration | undefined {
  const name = descendants(node).find((inner) => ts.isIdentifier(inner) && pattern.test(inner.text));
  return name && declarationOf(checker.getSymbolAtLocation(name), checker);
}

/** The recipe that a component's declaration names, or that the factory which makes it names. */
export function recipeOf(component: ts.Declaration, checker: ts.TypeChecker): Recipe | undefined {
  const factory = firstNamed(component, /^create[A-Z]/, checker);
  const [declaration] = [component, factory].flatMap(
    (node) => (node && firstNamed(node, /^[a-z]\w*Recipe$/, checker)) ?? [],
  );
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const recipe = builtExports(declaration.getSourceFile().fileName)[declaration.name.getText()];
  return typeof recipe === 'object' ? (recipe as Recipe) : undefined;
}

function valueText(value: unknown): string | undefined {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (typeof value !== 'object' || '$$typeof' in value) return undefined;
  return `{ ${Object.entries(value)
    .map(([key, inner]) => `${key}: ${valueText(inner)}`)
    .join(', ')} }`.replace('{  }', '{}');
}

export function recipeDefaults(recipe: Recipe | undefined): Record<string, string> {
  const own = Object.entries(recipe?.props ?? {}).map(([name, value]) => [name, valueText(value)]);
  return {
    ...(recipe?.extends && recipeDefaults(recipe.extends)),
    ...Object.fromEntries(own.filter(([, text]) => text)),
  };
}

/** An initializer, if it is a constant that a reader can use. */
export function constantText(initializer: ts.Expression, checker: ts.TypeChecker): string | undefined {
  if (ts.isAsExpression(initializer)) return constantText(initializer.expression, checker);
  if (ts.isIdentifier(initializer)) {
    const constant = declarationOf(checker.getSymbolAtLocation(initializer), checker);
    const value = constant && ts.isVariableDeclaration(constant) && constant.initializer;
    return value ? constantText(value, checker) : undefined;
  }
  const named = descendants(initializer).some((node) => ts.isIdentifier(node) && !ts.isPropertyAssignment(node.parent));
  return named || ts.isFunctionLike(initializer) ? undefined : initializer.getText();
}

const firstFunctionIn = (node: ts.Node): ts.FunctionLikeDeclaration | undefined =>
  descendants(node).find((inner): inner is ts.FunctionLikeDeclaration => ts.isFunctionLike(inner) && 'body' in inner);

/** The defaults with which a function destructures a parameter, itself or in the functions that it hands it to. */
export function destructuredDefaults(
  declaration: ts.Node,
  index: number,
  checker: ts.TypeChecker,
  depth = 0,
): Record<string, string> {
  const body = isOurs(declaration) && depth < 3 ? firstFunctionIn(declaration) : undefined;
  const parameter = body?.parameters[index]?.name;
  if (!parameter) return {};
  const isParameter = (node: ts.Node | undefined): boolean =>
    !!node && ts.isIdentifier(node) && node.text === parameter.getText();

  const defaults: Record<string, string> = {};
  const handedOn: Record<string, string> = {};
  for (const node of descendants(body!)) {
    if (ts.isBindingElement(node) && node.initializer) {
      const owner = node.parent.parent;
      const text =
        (node.parent === parameter || isParameter(owner.initializer)) && constantText(node.initializer, checker);
      if (text) defaults[(node.propertyName ?? node.name).getText()] = text;
    } else if (ts.isCallExpression(node) && node.arguments.some(isParameter)) {
      const callee = declarationOf(checker.getSymbolAtLocation(node.expression), checker);
      if (callee)
        Object.assign(
          handedOn,
          destructuredDefaults(callee, node.arguments.findIndex(isParameter), checker, depth + 1),
        );
    }
  }
  return { ...handedOn, ...defaults };
}
