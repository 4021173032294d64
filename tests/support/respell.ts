// Rewrites code in ways that keep its meaning, so that a test can demand the same reports.
import fc from 'fast-check';
import ts from 'typescript';

/** Words that a search of the text might take for code. */
const COMMENT = '/* module this.#x new class void promise prototype abstract implement never */';

function nodesOf(root) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

const insert = (at, text) => ({ start: at, end: at, text });
const replace = (node, text) => ({ start: node.getStart(), end: node.end, text });
const isThis = (node) => node.kind === ts.SyntaxKind.ThisKeyword;
const isInType = (node) =>
  ts.findAncestor(node, (outer) => ts.isTypeNode(outer) && !ts.isClassLike(outer.parent.parent));
const isInDecorator = (node) => ts.findAncestor(node, ts.isDecorator);
const accessesIn = (source) =>
  nodesOf(source).filter(
    (node) => ts.isPropertyAccessExpression(node) && !isInType(node) && !isInDecorator(node),
  );
const thisContainerOf = (node) =>
  ts.findAncestor(
    node.parent,
    (outer) => (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)) || ts.isClassElement(outer),
  );

/** Callees, objects, operands and arguments. A pattern cannot stand in parentheses. */
function operandsIn(source) {
  return nodesOf(source)
    .flatMap((node) => {
      if (ts.isCallOrNewExpression(node)) return [node.expression, ...(node.arguments ?? [])];
      if (ts.isBinaryExpression(node)) return [node.right];
      if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node)) return node.initializer;
      const hasOperand =
        ts.isPropertyAccessExpression(node) || ts.isReturnStatement(node) || ts.isIfStatement(node);
      return hasOperand ? node.expression : [];
    })
    .filter(
      (node) =>
        node &&
        ![ts.SyntaxKind.SuperKeyword, ts.SyntaxKind.ImportKeyword].includes(node.kind) &&
        !ts.isSpreadElement(node) &&
        !ts.isOptionalChain(node) &&
        !isInType(node) &&
        !isInDecorator(node) &&
        // TypeScript itself knows CommonJS, and JavaScript's declarations, by their exact shape.
        !/^(?:require|module|exports)\b/.test(node.getText()) &&
        !(
          source.fileName.endsWith('.js') &&
          isThis(node) &&
          node.parent.parent.left === node.parent
        ) &&
        !/[^;{}\s]\s*\n\s*$/.test(source.text.slice(0, node.getStart())),
    );
}

const wrap = (node, suffix = '') => [insert(node.getStart(), '('), insert(node.end, `${suffix})`)];

function rename(source, name, to) {
  return Array.from(
    source.text.matchAll(new RegExp(`(?<![\\w$])${name}(?![\\w$])`, 'g')),
    (match) => ({
      start: match.index,
      end: match.index + name.length,
      text: to,
    }),
  );
}

/** Each gives the changes that it could make. A change is a list of edits. */
const REWRITES = {
  // A comment on a call of the parent is a documented sign of intent.
  comments: (source) =>
    accessesIn(source)
      .filter(
        (node) => !/super|\.(?:call|apply)\b/.test(ts.findAncestor(node, ts.isStatement).getText()),
      )
      .map((node) => [insert(node.expression.end, COMMENT)]),
  'line breaks': (source) => accessesIn(source).map((node) => [insert(node.expression.end, '\n')]),
  parentheses: (source) => operandsIn(source).map((node) => wrap(node)),
  // Brackets get round `private`, which is a finding of its own.
  brackets: (source, { everything }) =>
    accessesIn(source)
      .filter(({ name }) => ts.isIdentifier(name) && !everything.includes('private'))
      .map(({ expression, name, end, questionDotToken }) => [
        { start: (questionDotToken ?? expression).end, end, text: `['${name.text}']` },
      ]),
  casts: (source) =>
    operandsIn(source)
      .filter((node) => /\.tsx?$/.test(source.fileName) && (isThis(node) || ts.isIdentifier(node)))
      .map((node) => wrap(node, ` satisfies typeof ${node.getText()}`)),
  'renamed classes': (source, { elsewhere }) =>
    source.statements
      .filter(
        (node) => ts.isClassDeclaration(node) && node.name && !elsewhere.includes(node.name.text),
      )
      .map(({ name: { text } }) =>
        rename(source, text, `$${text[0].toLowerCase()}${text.slice(1)}`),
      ),
  'aliases of this': (source) =>
    nodesOf(source)
      .filter((node) => ts.isFunctionLike(node) && node.body && ts.isBlock(node.body))
      .map((fn) => {
        const superCall = nodesOf(fn).find(
          (node) =>
            node.expression?.kind === ts.SyntaxKind.SuperKeyword && ts.isCallExpression(node),
        );
        const start = superCall
          ? fn.body.statements.find(({ end }) => end >= superCall.end).end
          : fn.body.statements.pos;
        const uses = nodesOf(fn.body).filter(
          (node) => isThis(node) && node.pos >= start && thisContainerOf(node) === fn,
        );
        const declaration = insert(start, `${superCall ? ';' : ''} const vm = this;`);
        return uses.length > 0 ? [declaration, ...uses.map((node) => replace(node, 'vm'))] : [];
      }),
  'aliased imports': (source) =>
    nodesOf(source)
      .filter((node) => ts.isImportSpecifier(node) && !node.propertyName)
      .map(({ name }) =>
        nodesOf(source)
          .filter((node) => ts.isIdentifier(node) && node.text === name.text)
          .filter((node) => node === name || node.parent.name !== node)
          .map((node) =>
            replace(node, `${node === name ? `${name.text} as ` : ''}other${name.pos}`),
          ),
      ),
  'a base in a constant': (source) =>
    source.statements.filter(ts.isClassDeclaration).flatMap((node) => {
      const clause = node.heritageClauses?.find(
        ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
      );
      const base = clause?.types[0].expression;
      if (!base || !ts.isIdentifier(base) || source.isDeclarationFile) return [];
      const name = `parent${node.pos}`;
      return [[insert(node.pos, `\n;const ${name} = ${base.text};\n`), replace(base, name)]];
    }),
};

/** For each kind of rewrite, the code with about two in three of its possible changes made. */
export function respellings(code, file, setup, seed) {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const elsewhere = JSON.stringify(setup);
  return Object.entries(REWRITES).flatMap(([kind, rewrite]) => {
    const changes = rewrite(source, { elsewhere, everything: code + elsewhere });
    const draws = fc.sample(fc.nat(2), { seed: seed + code.length, numRuns: changes.length + 1 });
    const edits = changes.filter((_, index) => draws[index] > 0).flat();
    const text = edits
      .toSorted((one, other) => one.start - other.start || one.end - other.end)
      .reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), code);
    return edits.length > 0 ? { kind, text } : [];
  });
}
