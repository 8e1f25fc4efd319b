// Finds the property names that only our own records have, for the minifier to shorten in the scripts.
// Such a name is a member of one of our types, and none of the following:
//
// - a member of a type of the language or the DOM
// - a member of a type that an entry exports, at any depth; copies share nothing else but arrays
// - a member of a type that we assert or extend another's with, which is how we read other libraries
// - a string in the source, or a key of a dictionary, which a computed key may reach
const ts = require('typescript');

/** ShadyDOM or zone.js has these too, on objects that we never read. A test lists any more. */
const NAMESAKES = ['listeners', 'patch', 'zone'];

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isMember = (node) => ts.isPropertySignature(node) || ts.isMethodSignature(node);

function walk(node, visit) {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/** `isLeftOut` tells the source files that no script has. */
function privateNames(entries, isLeftOut = () => false) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const declared = new Set();
  const kept = new Set(NAMESAKES);
  const seen = new Set();

  /** Keeps the members that a type or a signature names, through any number of our types. */
  function keepMembers(node) {
    if (seen.has(node) || !isOurs(node) || node === node.parent.body) return;
    seen.add(node);
    if (isMember(node)) kept.add(node.name.text);
    if (ts.isIdentifier(node))
      declarationsOf(checker.getSymbolAtLocation(node)).forEach(keepMembers);
    node.forEachChild(keepMembers);
  }

  function declarationsOf(symbol) {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  }

  const hasForeignMember = (node) =>
    checker
      .getTypeAtLocation(node)
      .getProperties()
      .some((member) => !declarationsOf(member).every(isOurs));

  function visitOurs(node) {
    if (isMember(node)) declared.add(node.name.text);
    if (ts.isStringLiteralLike(node) && !node.parent.moduleSpecifier) kept.add(node.text);
    if (ts.isAsExpression(node)) keepMembers(node.type);
    const mayExtend = ts.isInterfaceDeclaration(node) || ts.isIntersectionTypeNode(node);
    if (mayExtend && hasForeignMember(node)) keepMembers(node);
    if (ts.isObjectLiteralExpression(node)) {
      const type = checker.getContextualType(node);
      if (type && checker.getNonNullableType(type).getStringIndexType())
        node.properties.forEach(({ name }) => kept.add(name?.text));
    }
  }

  for (const file of program.getSourceFiles()) {
    if (!isOurs(file)) walk(file, (node) => isMember(node) && kept.add(node.name.text));
    else if (!isLeftOut(file.fileName)) walk(file, visitOurs);
  }
  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      kept.add(exported.name);
      declarationsOf(exported).forEach(keepMembers);
    }
  }
  return [...declared].filter((name) => !kept.has(name));
}

module.exports = { privateNames };
