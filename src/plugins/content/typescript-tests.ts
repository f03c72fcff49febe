import ts from 'typescript';
import { MODULES } from './export.ts';
import type { Region } from './regions.ts';
import type { Placement, Syntax } from './syntax.ts';
import { readAssertion } from './typescript-assertions.ts';

/** Calls after which a region would run against something other than what a reader has. */
const TAMPERING = /^(vi\.(mock|doMock|stubGlobal)|expect\.(extend|addEqualityTesters))$/;

function descendants(node: ts.Node, enter: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (child: ts.Node): void => {
    found.push(child);
    if (enter(child)) child.forEachChild(visit);
  };
  visit(node);
  return found;
}

/** `test` for `test(…)`, `test.skip(…)` and `test.each(…)(…)` alike. */
function calleeName(node: ts.Node): string | undefined {
  if (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) {
    return calleeName(node.expression);
  }
  return ts.isIdentifier(node) ? node.text : undefined;
}

function titleOf(call: ts.CallExpression): string | undefined {
  const [title] = call.arguments;
  return title && ts.isStringLiteralLike(title) ? title.text : undefined;
}

interface Import {
  module: string;
  name: string;
  /** What stands between `import` and `from`, if this name is imported alone. */
  clause: string;
}

/** What a declaration imports, unless it is no import or gives an export another name. */
function importOf(node: ts.Declaration): Import | undefined {
  const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  if (!from || !ts.isStringLiteral(from)) return undefined;
  const module = from.text;
  if (ts.isImportClause(node)) return { module, name: 'default', clause: node.name!.text };
  if (!ts.isImportSpecifier(node) || node.propertyName) return undefined;
  const name = node.name.text;
  return {
    module,
    name,
    clause: `{ ${ts.isTypeOnlyImportDeclaration(node) ? 'type ' : ''}${name} }`,
  };
}

function importStatements(imports: Import[]): string {
  const statements = [...new Set(imports.map(({ module }) => module))].sort().map((module) => {
    const clauses = imports.filter((each) => each.module === module).map(({ clause }) => clause);
    return `import ${clauses.sort().join(', ').replaceAll(' }, { ', ', ')} from '${module}';`;
  });
  return statements.join('\n');
}

/** A checker that resolves names within this one file. */
function checkerFor(file: ts.SourceFile): ts.TypeChecker {
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  return ts.createProgram([file.fileName], options, host).getTypeChecker();
}

/** Finds tests in the syntax tree, since Vitest reports only where each one starts. */
export function readTypeScript(path: string, text: string): Syntax {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  // Regions count line feeds only, while the compiler also counts U+2028 and U+2029.
  const lineAt = (position: number): number => text.slice(0, position).split('\n').length;
  const first = (node: ts.Node): number => lineAt(node.getStart());
  const last = (node: ts.Node): number => lineAt(node.end);
  const calls = descendants(file).filter(ts.isCallExpression);
  const callsTo = (...names: string[]): ts.CallExpression[] =>
    calls.filter((call) => names.includes(calleeName(call) ?? '') && titleOf(call) !== undefined);
  const describes = callsTo('describe', 'suite');
  const tampering = calls.find((call) => TAMPERING.test(call.expression.getText()));
  let checker: ts.TypeChecker | undefined;

  /** The package's exports that a region uses, and what else it takes from outside itself. */
  function borrowed(region: Region, nodes: ts.Node[]): { imports: Import[]; hidden: string[] } {
    checker ??= checkerFor(file);
    const imports = new Map<string, Import>();
    const hidden = new Set<string>();
    for (const name of nodes.filter(ts.isIdentifier)) {
      const symbol = ts.isShorthandPropertyAssignment(name.parent)
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : checker.getSymbolAtLocation(name);
      const declaration = symbol?.declarations?.[0];
      if (!declaration) continue;
      if (first(declaration) > region.start && last(declaration) < region.end) continue;
      const found = importOf(declaration);
      if (found?.module === 'vitest' && found.name === 'expect') continue;
      if (found && Object.hasOwn(MODULES, found.module)) imports.set(name.text, found);
      else hidden.add(name.text);
    }
    for (const call of nodes.filter(ts.isCallExpression)) {
      const [, path] = /^import\(\s*['"`](\.[^'"`]*)/.exec(call.getText()) ?? [];
      if (path) hidden.add(path);
    }
    return { imports: [...imports.values()], hidden: [...hidden] };
  }

  function place(region: Region): Placement {
    const encloses = (node: ts.Node): boolean =>
      first(node) < region.start && last(node) > region.end;
    const call = callsTo('test', 'it').find(encloses);
    const body = call?.arguments.find(
      (a) => ts.isArrowFunction(a) || ts.isFunctionExpression(a),
    )?.body;
    if (!call || !body || !ts.isBlock(body) || !encloses(body)) {
      return { uses: [], faults: ['is not inside one test. Move it into the body of a test.'] };
    }

    const before = body.statements.filter((statement) => last(statement) < region.start);
    const after = body.statements.filter((statement) => first(statement) > region.end);
    const inside = body.statements.filter((s) => first(s) > region.start && last(s) < region.end);
    const nodes = inside.flatMap((statement) => descendants(statement));
    const { imports, hidden } = borrowed(region, nodes);
    const faults = hidden.map(
      (name) => `uses "${name}", which a reader can't see. Define it inside the region.`,
    );
    const assertions = nodes.flatMap((node) => {
      const found = readAssertion(node);
      if (typeof found === 'string') faults.push(`has, on line ${first(node)}, ${found}`);
      if (typeof found !== 'object') return [];
      return { from: found.getStart(), to: found.end, line: first(found) };
    });
    if (tampering) {
      faults.push(`is not run as it is shown, because of the call on line ${first(tampering)}.`);
    }

    if (before.length + inside.length + after.length < body.statements.length) {
      faults.push("is nested in a statement, so it may not run. Move it to the test's own body.");
    } else if (assertions.length === 0) {
      faults.push('asserts nothing. Show its result with expect.');
    }
    const exit = [...before, ...inside]
      .flatMap((statement) => descendants(statement, (node) => !ts.isFunctionLike(node)))
      .find(ts.isReturnStatement);
    if (exit) faults.push(`may not run, because its test can return on line ${first(exit)}.`);

    const name = titleOf(call) ?? '';
    const outermost = describes.find(encloses);
    const suite = outermost && titleOf(outermost);
    return {
      test: { name, caption: name, line: first(call), suite },
      uses: imports.map(({ module, name }) => MODULES[module].prefix + name).sort(),
      imports: importStatements(imports) || undefined,
      assertions,
      faults,
    };
  }

  const suites = describes.map((call) => ({ title: titleOf(call) ?? '', line: first(call) }));
  return { suites, place };
}
