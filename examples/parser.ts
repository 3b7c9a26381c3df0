// Parses statements and arithmetic, and prints each statement as a tree.
// Run it with `npx tsx examples/parser.ts "x = 1 + 2 * 3; foo(x);"`.
import { batching, collect, peekable, pipe, type Peekable } from "stridewise";
import { isMain } from "./isMain.ts";
import { syntaxError, tokenize, type Token } from "./lexer.ts";

/** A number, a name, or an operator followed by its operands. */
export type Tree = number | string | Tree[];

/** Binary operators, from the loosest to the tightest. */
const LEVELS = [["->"], ["==", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/"], ["**"]];
const GROUPS_RIGHT = ["->", "**"];
const POWER = LEVELS.length - 1;

const levelOf = (token: Token): number => LEVELS.findIndex((operators) => operators.includes(token.text));
const isName = (token: Token): boolean => token.kind === "name";
const isEnd = (token: Token): boolean => token.kind === "end";

function is(text: string): (token: Token) => boolean {
  return (token) => token.text === text;
}

class Parser {
  private readonly tokens: Peekable<Token>;

  constructor(private readonly source: string) {
    this.tokens = peekable(tokenize(source));
  }

  program(): Tree[] {
    const statements: Tree[] = [];
    while (!this.tokens.nextIf(isEnd)) {
      statements.push(this.statement());
      if (!isEnd(this.tokens.peek()!)) this.expect(";");
    }
    return statements;
  }

  private statement(): Tree {
    const target = this.tokens.nextIfEach(isName, is("="));
    return target ? ["=", target[0].text, this.expression()] : this.expression();
  }

  private expression(lowest = 0): Tree {
    let tree = this.operand();
    for (let operator; (operator = this.tokens.nextIf((token) => levelOf(token) >= lowest));) {
      const right = this.expression(levelOf(operator) + (GROUPS_RIGHT.includes(operator.text) ? 0 : 1));
      tree = [operator.text, tree, right];
    }
    return tree;
  }

  private operand(): Tree {
    const { tokens } = this;
    if (tokens.nextIf(is("-"))) return ["-", this.expression(POWER)];
    // `(a) => a` and `(a) + 1` begin alike, so try a parameter list first, and backtrack if that fails.
    const parameters = tokens.attempt(() => this.parameters());
    if (parameters) return ["=>", parameters, this.expression()];
    let tree = this.atom();
    while (tokens.nextIf(is("("))) tree = ["call", tree, ...this.arguments()];
    return tree;
  }

  /** Reads `(a, b) =>`. Returns `undefined` as soon as a token does not fit. */
  private parameters(): string[] | undefined {
    const { tokens } = this;
    if (!tokens.nextIf(is("("))) return undefined;
    const names: string[] = [];
    for (let name; (name = tokens.nextIf(isName));) {
      names.push(name.text);
      if (!tokens.nextIf(is(","))) break;
    }
    return tokens.nextIfEach(is(")"), is("=>")) && names;
  }

  private arguments(): Tree[] {
    const trees: Tree[] = [];
    if (this.tokens.nextIf(is(")"))) return trees;
    do trees.push(this.expression());
    while (this.tokens.nextIf(is(",")));
    this.expect(")");
    return trees;
  }

  private atom(): Tree {
    const leaf = this.tokens.nextIfMap(({ kind, text }) =>
      kind === "number" ? Number(text) : kind === "name" ? text : undefined,
    );
    if (leaf !== undefined) return leaf;
    this.expect("(", "an expression");
    const tree = this.expression();
    this.expect(")");
    return tree;
  }

  private expect(text: string, wanted = `"${text}"`): void {
    if (this.tokens.nextIf(is(text))) return;
    const found = this.tokens.peek()!;
    throw syntaxError(
      this.source,
      found.offset,
      `expected ${wanted}, got ${isEnd(found) ? "the end" : `"${found.text}"`}`,
    );
  }
}

/** Parses statements that are separated by semicolons. A SyntaxError gives the line and the column. */
export function parse(source: string): Tree[] {
  return new Parser(source).program();
}

export function show(tree: Tree): string {
  return Array.isArray(tree) ? `(${tree.map(show).join(" ")})` : String(tree);
}

const PAIRS = [
  ["(", ")"],
  ["<", ">"],
];

/** Cuts a list at the commas that are outside all brackets. */
export function splitList(text: string): string[] {
  function part(chars: Peekable<string>): string | undefined {
    if (chars.isEmpty()) return undefined;
    const run = chars.nextBalanced({ pairs: PAIRS, until: (char) => char === "," });
    if (!chars.nextIfEq(",") && !chars.isEmpty()) throw new SyntaxError(`"${chars.peek()}" closes nothing`);
    return run.join("").trim();
  }
  return pipe(text, batching(part), collect);
}

if (isMain(import.meta.url)) {
  const source = process.argv[2];
  try {
    for (const tree of parse(source ?? "1 + 2; foo(); 42 -> 7 - 3")) console.log(show(tree));
    if (source === undefined) console.log(splitList("A<T, (B, C)>, rest"));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
