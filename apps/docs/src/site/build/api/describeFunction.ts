import ts from 'typescript';
import type { Api, Table } from './api.types';
import { destructuredDefaults } from './defaults';
import { inReadingOrder, membersOf, withDefault } from './members';
import { nodeText, symbolText, typeText } from './typeText';

const LINE_WIDTH = 90;

function signatureText(name: string, signature: ts.Signature, checker: ts.TypeChecker): string {
  const parameters = signature.parameters.map((symbol) => {
    const declaration = symbol.valueDeclaration as ts.ParameterDeclaration;
    const label = ts.isIdentifier(declaration.name) ? symbol.name : 'options';
    const optional = declaration.questionToken ?? declaration.initializer;
    return `${declaration.dotDotDotToken ? '...' : ''}${label}${optional ? '?' : ''}: ${symbolText(symbol, declaration, checker)}`;
  });
  const written = (signature.declaration as ts.SignatureDeclaration | undefined)?.type;
  const result = written ? nodeText(written, checker) : typeText(signature.getReturnType(), checker);
  const generics = signature.typeParameters?.map(({ symbol }) => symbol.name).join(', ');
  const head = `function ${name}${generics ? `<${generics}>` : ''}`;
  const line = `${head}(${parameters.join(', ')}): ${result};`;
  return line.length <= LINE_WIDTH ? line : `${head}(\n  ${parameters.join(',\n  ')}\n): ${result};`;
}

/** The signature, options and result of a hook or other function. */
export function describeFunction(
  name: string,
  declaration: ts.Declaration,
  signatures: readonly ts.Signature[],
  checker: ts.TypeChecker,
): Pick<Api, 'tables' | 'signature'> {
  const [signature] = signatures;
  const options = signature.parameters.map((symbol, index): Table => {
    const defaults = destructuredDefaults(declaration, index, checker);
    const members = inReadingOrder(membersOf(checker.getTypeOfSymbol(symbol), checker));
    return {
      title:
        signature.parameters.length === 1 || /^(__|options$)/.test(symbol.name)
          ? 'Options'
          : `Fields of ${symbol.name}`,
      members: members.map((member) => withDefault(member, defaults[member.name])),
    };
  });
  const result = membersOf(signature.getReturnType(), checker).map((member) => ({ ...member, required: false }));
  return {
    signature: signatures.map((overload) => signatureText(name, overload, checker)).join('\n'),
    tables: [...options, { title: 'Result', members: inReadingOrder(result) }],
  };
}
