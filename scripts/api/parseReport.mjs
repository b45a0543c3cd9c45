// Reads a report back into paths and shapes, with every shorthand undone.
import ts from 'typescript';
import { REACT_UNIONS } from './abridge.mjs';

const ANY_TYPE = { kind: 'atom', text: 'Unlisted' };

const spelledUnions = new Map();

/** One of React's unions, as the node of its alternatives. */
function spelledOut(node) {
  const text = REACT_UNIONS[node.typeName.text](node.typeArguments?.[0].getText())
    .map((part) => `(${part})`)
    .join(' | ');
  if (!spelledUnions.has(text)) {
    spelledUnions.set(
      text,
      ts.createSourceFile('union.ts', `type _ = ${text}`, ts.ScriptTarget.Latest, true).statements[0].type,
    );
  }
  return spelledUnions.get(text);
}

/** `foreign` gives the property names of other packages' interfaces. */
export function parseReport(text, foreign) {
  const file = ts.createSourceFile('report.ts', text, ts.ScriptTarget.Latest, true);
  if (file.parseDiagnostics.length > 0) {
    const [{ start, messageText }] = file.parseDiagnostics;
    throw new Error(`The report does not parse: ${messageText} Near: ${text.slice(start, start + 60)}`);
  }
  const aliases = new Map(file.statements.filter(ts.isTypeAliasDeclaration).map((node) => [node.name.text, node]));
  const constants = file.statements.filter(ts.isVariableStatement).map((node) => node.declarationList.declarations[0]);
  const values = new Map(constants.map((node) => [node.name.text, node.type]));
  const modules = new Map(file.statements.filter(ts.isModuleDeclaration).map((node) => [node.name.text, node.body]));
  const nameOf = (node) => ts.isTypeReferenceNode(node) && node.typeName.getText();

  /** The alternatives of a type, with named unions opened. */
  function alternativesOf(node) {
    if (ts.isParenthesizedTypeNode(node)) return alternativesOf(node.type);
    if (ts.isUnionTypeNode(node)) return node.types.flatMap(alternativesOf);
    if (Object.hasOwn(REACT_UNIONS, nameOf(node))) return alternativesOf(spelledOut(node));
    if (nameOf(node) === 'Interface') return alternativesOf(node.typeArguments[0]);
    if (aliases.has(nameOf(node)) && !node.typeArguments) return alternativesOf(aliases.get(nameOf(node)).type);
    return node.getText() === 'boolean' ? ['true', 'false'].map((text) => ({ kind: 'atom', text })) : [shapeOf(node)];
  }

  const slot = (node, optional) => ({ optional: Boolean(optional), alternatives: () => alternativesOf(node) });
  const keysIn = (node) => (node ? alternativesOf(node).map(({ text }) => JSON.parse(text)) : []);
  const callOf = (node) => ({
    parameters: node.parameters.map((one) => ({
      name: one.name.getText(),
      rest: Boolean(one.dotDotDotToken),
      ...slot(one.type, one.questionToken || one.dotDotDotToken),
    })),
    result: slot(node.type),
  });

  function addTo(object, node) {
    if (ts.isIntersectionTypeNode(node)) {
      node.types.forEach((part) => addTo(object, part));
    } else if (ts.isFunctionTypeNode(node)) {
      object.calls.push(callOf(node));
    } else if (ts.isTypeLiteralNode(node)) {
      for (const member of node.members) {
        if (ts.isCallSignatureDeclaration(member)) object.calls.push(callOf(member));
        else if (member.name) object.members.set(member.name.text, slot(member.type, member.questionToken));
        else object.members.set(`[${member.parameters[0].type.getText()}]`, slot(member.type, true));
      }
    } else if (nameOf(node) === 'Foreign') {
      const [[name], lacks] = [0, 1].map((index) => keysIn(node.typeArguments[index]));
      // If the current API inherits nothing from it, its name stands for all that is gone.
      for (const key of foreign.get(name) ?? [`…${name}`]) {
        if (lacks.includes(key) || object.members.has(key)) continue;
        object.members.set(key, { inherited: true, alternatives: () => [ANY_TYPE] });
      }
    } else if (nameOf(node) === 'All' || nameOf(node) === 'Some') {
      const [keys, type] = node.typeArguments;
      for (const key of keysIn(keys)) object.members.set(key, slot(type, nameOf(node) === 'Some'));
    } else if (nameOf(node) === 'MembersOf' || nameOf(node) === 'OptionalOf') {
      const lacks = keysIn(node.typeArguments[1]);
      for (const [key, member] of alternativesOf(node.typeArguments[0])[0].members) {
        if (member.inherited || key.startsWith('[') || lacks.includes(key)) continue;
        object.members.set(key, nameOf(node) === 'OptionalOf' ? { ...member, optional: true } : member);
      }
    } else {
      for (const base of alternativesOf(node).filter(({ kind }) => kind === 'object')) {
        base.members.forEach((member, key) => object.members.set(key, member));
        object.calls.push(...base.calls);
      }
    }
    return object;
  }

  /** The export in whose declaration a node stands, unless that is a shape with no public name. */
  function ownerOf(node) {
    const { parent } = node;
    if (nameOf(parent) === 'Interface') return ownerOf(parent);
    return ts.isTypeAliasDeclaration(parent) && !parent.name.text.startsWith('_') ? parent.name.text : undefined;
  }

  function readShape(node) {
    const isObject =
      ts.isIntersectionTypeNode(node) ||
      ts.isFunctionTypeNode(node) ||
      ts.isTypeLiteralNode(node) ||
      ['Foreign', 'All', 'Some', 'MembersOf', 'OptionalOf'].includes(nameOf(node));
    if (isObject) return addTo({ kind: 'object', name: ownerOf(node), members: new Map(), calls: [] }, node);
    if (!node.typeArguments) return { kind: 'atom', text: node.getText() };
    return { kind: 'generic', text: nameOf(node), args: node.typeArguments.map((argument) => slot(argument)) };
  }

  const shapes = new Map();
  function shapeOf(node) {
    if (!shapes.has(node)) shapes.set(node, readShape(node));
    return shapes.get(node);
  }

  function exportOf(element) {
    const name = (element.propertyName ?? element.name).text;
    const alias = aliases.get(name);
    const parameters = alias?.typeParameters ?? [];
    return {
      value: !element.isTypeOnly && values.has(name) ? slot(values.get(name)) : undefined,
      type: alias && slot(alias.type),
      isInterface: Boolean(alias) && nameOf(alias.type) === 'Interface',
      fewestArguments: parameters.filter((parameter) => !parameter.default).length,
      mostArguments: parameters.length,
    };
  }

  const exportsOf = (specifier) =>
    modules
      .get(specifier)
      .statements.flatMap(({ moduleSpecifier, exportClause }) =>
        moduleSpecifier
          ? exportsOf(moduleSpecifier.text).filter(([name]) => name !== 'default')
          : exportClause.elements.map((element) => [element.name.text, exportOf(element)]),
      );
  return new Map([...modules.keys()].map((specifier) => [specifier, new Map(exportsOf(specifier))]));
}
