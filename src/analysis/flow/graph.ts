// The control-flow graph of a function's body, an initializer or a statement, in any file.
import { isForInOrOfStatement } from 'ts-api-utils';
import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';

/** `jump` is a `break` or `continue` whose target lies outside the code. */
export type Exit = 'end' | 'jump' | 'return' | 'throw';

/** One outcome of a test. For `??` and `?.`, true is "not nullish". For a switch, "matched". */
export interface Branch {
  test: ts.Expression | ts.SwitchStatement;
  outcome: boolean;
}

/** Nodes that run one after another. A statement comes before its parts, an expression after. */
export interface Block {
  nodes: ts.Node[];
  next: Block[];
  /** Where the calls in it throw to. */
  onThrow?: Block;
  /** The test that leads here. */
  branch?: Branch;
  /** It ends in an `await`. */
  pauses?: boolean;
  exit?: Exit;
}

/** A `finally` block is copied for each way into it, which multiplies where they nest. */
const DEEPEST_COPIED_FINALLY = 3;

/** A task yields its subtasks, rather than calling them, so nesting cannot overflow the stack. */
type Task = Generator<Task | undefined, void>;

/** The target of each jump, keyed by its text: `return`, `throw`, `break`, `continue label`. */
type Targets = ReadonlyMap<string, Block>;

/** The block at which some code starts. */
export const flowGraphOf = cached((code: ts.Node): Block => new GraphBuilder().build(code));

function newBlock(): Block {
  return { nodes: [], next: [] };
}

class GraphBuilder {
  #current = newBlock();
  #targets: Targets = new Map(
    (['jump', 'return', 'throw'] as const).map((exit) => [exit, { ...newBlock(), exit }]),
  );
  readonly #linked = new Set<Block>();
  #openCalls = 0;
  #finallyDepth = 0;

  build(code: ts.Node): Block {
    const start = this.#current;
    const tasks = [this.#visit(code) ?? []].flat();
    for (let task = tasks.at(-1); task; task = tasks.at(-1)) {
      const { done, value } = task.next();
      if (done) tasks.pop();
      else if (value) tasks.push(value);
    }
    this.#moveTo({ ...newBlock(), exit: 'end' });
    return start;
  }

  #linkTo(block: Block): void {
    this.#current.next.push(block);
    this.#linked.add(block);
  }

  /** Ends the current block with an edge to `target`, and goes on in `next`. */
  #moveTo(target: Block, next = target): void {
    this.#linkTo(target);
    this.#current = next;
  }

  #targetFor(word: string): Block {
    return this.#targets.get(word) ?? this.#targetFor('jump');
  }

  #record(node: ts.Node): void {
    this.#current.nodes.push(node);
    const isPause = ast.isAwaiting(node);
    if (!isPause && !ts.isCallOrNewExpression(node) && !ts.isYieldExpression(node)) return;
    const handler = this.#targetFor('throw');
    // What fails among a call's operands counts as that call's own failure.
    const mayBeHandled = !handler.exit && this.#openCalls === 0;
    Object.assign(this.#current, { onThrow: handler, pauses: isPause });
    if (mayBeHandled) this.#linkTo(handler);
    if (mayBeHandled || isPause) this.#moveTo(newBlock());
  }

  #visit(node: ts.Node | undefined): Task | undefined {
    if (!node || (ts.isTypeNode(node) && !ts.isExpression(node))) return undefined;
    if (ts.isToken(node) || ast.isDeferredCode(node)) return void this.#current.nodes.push(node);
    return ts.isStatement(node) || ts.isBlock(node)
      ? this.#statement(node)
      : this.#expression(node);
  }

  *#children(node: ts.Node, except?: ts.Node): Task {
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children) if (child !== except) yield this.#visit(child);
  }

  *#statement(node: ts.Statement): Task {
    this.#current.nodes.push(node);
    if (ts.isIfStatement(node)) {
      yield this.#choice(node.expression, node.thenStatement, node.elseStatement);
    } else if (ast.isLoop(node)) yield this.#loop(node);
    else if (ts.isSwitchStatement(node)) yield this.#switch(node);
    else if (ts.isTryStatement(node))
      yield node.finallyBlock ? this.#tryFinally(node) : this.#tryCatch(node);
    else if (ts.isLabeledStatement(node)) {
      const after = newBlock();
      yield this.#within([[`break ${node.label.text}`, after]], this.#children(node, node.label));
      this.#moveTo(after);
    } else {
      yield this.#children(node);
      const word = jumpWordOf(node);
      if (word) this.#moveTo(this.#targetFor(word), newBlock());
    }
  }

  *#expression(node: ts.Node): Task {
    if (ts.isOptionalChain(node)) {
      const after = newBlock();
      yield this.#chain(node, after);
      this.#moveTo(after);
      return;
    }
    if (ts.isPropertyAccessExpression(node)) yield this.#visit(node.expression);
    else if (ts.isCallOrNewExpression(node)) yield this.#operands(node);
    else if (ts.isConditionalExpression(node)) {
      yield this.#choice(node.condition, node.whenTrue, node.whenFalse);
    } else if (ts.isBinaryExpression(node) && ast.shortCircuits(node))
      yield this.#shortCircuit(node);
    else if (ast.isAssignment(node)) {
      yield this.#visit(node.right);
      yield this.#visit(node.left);
    } else if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
      const after = newBlock();
      if (ts.isBindingElement(node)) this.#linkTo(after);
      this.#moveTo(newBlock());
      yield this.#visit(node.initializer);
      this.#moveTo(after);
      yield this.#visit(node.name);
    } else yield this.#children(node);
    this.#record(node);
  }

  *#operands(node: ts.Node, except?: ts.Node): Task {
    this.#openCalls++;
    yield this.#children(node, except);
    this.#openCalls--;
  }

  *#within(targets: Iterable<[string, Block]>, task: Task): Task {
    const outer = this.#targets;
    this.#targets = new Map([...outer, ...targets]);
    this.#moveTo(newBlock());
    yield task;
    this.#targets = outer;
    this.#moveTo(newBlock());
  }

  #fork(test: Branch['test'], ifTrue: Block, ifFalse: Block): void {
    this.#linkTo({ nodes: [], next: [ifTrue], branch: { test, outcome: true } });
    this.#linkTo({ nodes: [], next: [ifFalse], branch: { test, outcome: false } });
  }

  *#chain(node: ts.OptionalChain, ifMissing: Block): Task {
    const { expression } = node;
    yield ts.isOptionalChain(expression)
      ? this.#chain(expression, ifMissing)
      : this.#visit(expression);
    if (!ts.isNonNullExpression(node) && node.questionDotToken) {
      const rest = newBlock();
      this.#fork(ast.unwrap(expression), rest, ifMissing);
      this.#current = rest;
    }
    yield this.#operands(node, expression);
    this.#record(node);
  }

  /** Takes `!`, `&&` and `||` apart, so that each branch is about one value. */
  *#condition(given: ts.Expression, ifTrue: Block, ifFalse: Block): Task {
    const test = ast.unwrap(given);
    if (ast.isNegation(test)) yield this.#condition(test.operand, ifFalse, ifTrue);
    else if (ast.isBinary(test, ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken)) {
      const right = newBlock();
      yield test.operatorToken.kind === ts.SyntaxKind.BarBarToken
        ? this.#condition(test.left, ifTrue, right)
        : this.#condition(test.left, right, ifFalse);
      this.#current = right;
      yield this.#condition(test.right, ifTrue, ifFalse);
    } else yield this.#test(test, ifTrue, ifFalse);
  }

  *#test(test: ts.Expression, ifTrue: Block, ifFalse: Block): Task {
    yield ts.isOptionalChain(test) ? this.#chain(test, ifFalse) : this.#visit(test);
    this.#fork(test, ifTrue, ifFalse);
  }

  *#choice(test: ts.Expression, whenTrue: ts.Node | undefined, whenFalse?: ts.Node): Task {
    const [ifTrue, ifFalse, after] = [newBlock(), newBlock(), newBlock()];
    const asksForPresence = isNullishCoalescing(test.parent);
    yield asksForPresence
      ? this.#test(ast.unwrap(test), ifTrue, ifFalse)
      : this.#condition(test, ifTrue, ifFalse);
    this.#current = ifTrue;
    yield this.#visit(whenTrue);
    this.#moveTo(after, ifFalse);
    yield this.#visit(whenFalse);
    this.#moveTo(after);
  }

  #shortCircuit(node: ts.BinaryExpression): Task {
    const { AmpersandAmpersandEqualsToken, AmpersandAmpersandToken } = ts.SyntaxKind;
    const { left, right } = node;
    return ast.isBinary(node, AmpersandAmpersandToken, AmpersandAmpersandEqualsToken)
      ? this.#choice(left, right)
      : this.#choice(left, undefined, right);
  }

  *#loop(node: ts.IterationStatement): Task {
    const [head, body, again, after] = [newBlock(), newBlock(), newBlock(), newBlock()];
    const { initializer, expression, condition, incrementor } = node as Partial<ts.ForStatement> & {
      expression?: ts.Expression;
    };
    const takesItems = isForInOrOfStatement(node);
    const test = takesItems ? undefined : (condition ?? expression);
    const isEndless = !takesItems && (!test || ast.truthOf(test) === true);
    yield this.#visit(takesItems ? expression : initializer);
    this.#moveTo(ts.isDoStatement(node) ? body : head, head);
    if (ast.isAwaiting(node)) this.#record(node);
    yield this.#visit(test);
    if (!isEndless) this.#linkTo(after);
    if (!test || ast.truthOf(test) !== false) this.#linkTo(body);
    this.#current = body;
    if (takesItems) yield this.#visit(initializer);
    const targets = new Map(Object.entries({ break: after, continue: again }));
    for (let outer = node.parent; ts.isLabeledStatement(outer); outer = outer.parent) {
      targets.set(`continue ${outer.label.text}`, again);
    }
    yield this.#within(targets, this.#statement(node.statement));
    this.#moveTo(again);
    yield this.#visit(incrementor);
    this.#moveTo(head, after);
  }

  *#switch(node: ts.SwitchStatement): Task {
    const after = newBlock();
    const clauses = node.caseBlock.clauses.map((clause) => ({ clause, start: newBlock() }));
    yield this.#visit(node.expression);
    for (const { clause, start } of clauses) {
      if (!ts.isCaseClause(clause)) continue;
      yield this.#visit(clause.expression);
      this.#linkTo(start);
      this.#moveTo(newBlock());
    }
    const fallback = clauses.find(({ clause }) => ts.isDefaultClause(clause))?.start;
    const unmatched = { nodes: [], next: [after], branch: { test: node, outcome: false } };
    this.#moveTo(fallback ?? unmatched, newBlock());
    for (const { clause, start } of clauses) {
      this.#moveTo(start);
      start.nodes.push(clause);
      const test = ts.isCaseClause(clause) ? clause.expression : undefined;
      yield this.#within([['break', after]], this.#children(clause, test));
    }
    this.#moveTo(after);
  }

  *#tryCatch({ tryBlock, catchClause }: ts.TryStatement): Task {
    const [handler, after] = [newBlock(), newBlock()];
    yield this.#within(catchClause ? [['throw', handler]] : [], this.#statement(tryBlock));
    this.#moveTo(after, handler);
    yield this.#visit(catchClause?.block);
    this.#moveTo(after);
  }

  *#tryFinally(node: ts.TryStatement): Task {
    const end = { entry: newBlock(), target: newBlock() };
    const jumps = Array.from(this.#targets, ([word, target]) => ({
      word,
      target,
      entry: newBlock(),
    }));
    yield this.#within(
      jumps.map(({ word, entry }) => [word, entry]),
      this.#tryCatch(node),
    );
    this.#linkTo(end.entry);
    const ways = [end, ...jumps].filter(({ entry }) => this.#linked.has(entry));
    const copies =
      ++this.#finallyDepth > DEEPEST_COPIED_FINALLY ? [ways] : ways.map((way) => [way]);
    for (const sharing of copies) {
      this.#current = newBlock();
      for (const { entry } of sharing) entry.next.push(this.#current);
      yield this.#visit(node.finallyBlock);
      for (const { target } of sharing) this.#linkTo(target);
    }
    this.#finallyDepth--;
    this.#current = end.target;
  }
}

function jumpWordOf(node: ts.Statement): string | undefined {
  if (ts.isReturnStatement(node)) return 'return';
  if (ts.isThrowStatement(node)) return 'throw';
  if (!ts.isBreakOrContinueStatement(node)) return undefined;
  const word = ts.isBreakStatement(node) ? 'break' : 'continue';
  return node.label ? `${word} ${node.label.text}` : word;
}

function isNullishCoalescing(node: ts.Node): boolean {
  const { QuestionQuestionEqualsToken, QuestionQuestionToken } = ts.SyntaxKind;
  return ast.isBinary(node, QuestionQuestionToken, QuestionQuestionEqualsToken);
}
