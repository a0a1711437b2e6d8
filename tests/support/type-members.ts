import ts from 'typescript';

const fileOf = (symbol) => symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
const isForeign = (symbol) => fileOf(symbol).includes('node_modules');
const isOptional = (member) => Boolean(member.flags & ts.SymbolFlags.Optional);
const isFromDom = (member) =>
  /@types\/react|typescript\/lib/.test(fileOf(member)) ||
  /^Global/.test(member.declarations?.[0]?.parent.name?.text);

/**
 * A line for each of these exported types, and for each member at any depth but the DOM's. Our
 * inner types are written out, so that their names do not matter. An object is written as its
 * required members, so that a new optional one adds a line and changes none.
 */
export function describeTypes(checker, exports) {
  const lines = new Set();
  const names = new Map(exports.map((each) => [checker.getAliasedSymbol(each), each.name]));

  /** `path` is where the type is found, and `outer` the types that it lies within. */
  function write(type, path, outer) {
    if (outer.includes(type)) return 'itself';
    const inner = (part) => write(part, path, [...outer, type]);
    const named = (symbol, parts = []) =>
      (names.get(symbol) ?? symbol.name) + (parts.length ? `<${parts.map(inner).join(', ')}>` : '');
    const hasName = (symbol) =>
      outer.length > 0 &&
      symbol &&
      !symbol.name.startsWith('__') &&
      (isForeign(symbol) || names.has(symbol));
    // `Omit` and the like may hide a type of ours.
    const isUtility = /typescript\/lib/.test(fileOf(type.aliasSymbol));

    if (hasName(type.aliasSymbol) && !isUtility) {
      return named(type.aliasSymbol, type.aliasTypeArguments);
    }
    if (type.isUnion()) return [...new Set(type.types.map(inner))].sort().join(' | ');
    const isObject = (part) => part.flags & ts.TypeFlags.Object;
    if (type.isIntersection() && !type.types.every(isObject)) {
      return `(${type.types.map(inner).sort().join(' & ')})`;
    }
    if (!isObject(type) && !type.isIntersection()) {
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    }

    const typeArguments = type.target && type.typeArguments ? checker.getTypeArguments(type) : [];
    if (checker.isTupleType(type)) {
      return `${type.target.readonly ? 'readonly ' : ''}[${typeArguments.map(inner).join(', ')}]`;
    }
    if (hasName(type.symbol) || checker.isArrayType(type)) return named(type.symbol, typeArguments);

    const calls = type.getCallSignatures().map((signature) => {
      const parameters = signature.parameters.map((parameter) => {
        const mark = checker.isOptionalParameter(parameter.valueDeclaration) ? '?' : '';
        return mark + inner(checker.getTypeOfSymbol(parameter));
      });
      return `((${parameters.join(', ')}) => ${inner(signature.getReturnType())})`;
    });
    const indexes = checker
      .getIndexInfosOfType(type)
      .map((index) => `[${inner(index.keyType)}]: ${inner(index.type)}`);
    const members = type.getProperties().filter((member) => !isFromDom(member));
    for (const member of members) {
      const place = `${path}.${member.name}`;
      const text = write(checker.getTypeOfSymbol(member), place, [...outer, type]);
      lines.add(`${place}${isOptional(member) ? '?' : ''}: ${text}`);
    }
    const required = members.filter((member) => !isOptional(member)).map(({ name }) => name);
    const parts = [...calls, ...indexes, ...required.sort()];
    return calls.length === 1 && parts.length === 1 ? calls[0] : `{ ${parts.join(', ')} }`;
  }

  for (const [symbol, name] of names) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    lines.add(`${name} = ${write(type, name, [])}`);
  }
  return [...lines].sort();
}
