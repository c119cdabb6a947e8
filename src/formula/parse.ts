import type { Text } from '../text/text';
import { UserError } from '../text/user-error';
import { invocation, precedence, type BinaryOperator, type Node } from './ast';
import { functionName, tokenize, type Token } from './tokenize';

export class FormulaSyntaxError extends UserError {
  constructor(
    text: Text,
    readonly position: number,
  ) {
    super(text);
  }
}

// Far above Excel's 64 levels of functions, and far below the stack's depth.
const deepestNesting = 600;

const referenceKinds = new Set(['reference', 'name', 'table', 'call', 'group', 'binary', 'error', 'postfix']);
const mayBeReference = (node: Node): boolean => referenceKinds.has(node.kind);

class Parser {
  private readonly tokens: readonly Token[];
  private at = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = tokenize(source);
  }

  whole(): Node {
    const node = this.expression(0, true);
    if (this.peek()) this.fail();
    return node;
  }

  private peek(): Token | undefined {
    if (this.tokens[this.at]?.type === 'space') this.at++;
    return this.tokens[this.at];
  }

  private sees(symbol: string): boolean {
    const token = this.peek();
    return token?.type === 'symbol' && token.text === symbol;
  }

  private take(symbol: string): boolean {
    const seen = this.sees(symbol);
    if (seen) this.at++;
    return seen;
  }

  private expect(symbol: string): void {
    if (this.take(symbol)) return;
    if (this.peek()) this.fail();
    throw new FormulaSyntaxError(
      { en: `The formula lacks a closing "${symbol}".`, es: `A la fórmula le falta un "${symbol}" de cierre.` },
      this.source.length,
    );
  }

  private fail(): never {
    const token = this.peek();
    const text: Text = token
      ? {
          en: `The formula has an unexpected "${token.text}" at character ${token.start + 1}.`,
          es: `La fórmula tiene un "${token.text}" inesperado en el carácter ${token.start + 1}.`,
        }
      : { en: 'The formula ends too soon.', es: 'La fórmula está incompleta.' };
    throw new FormulaSyntaxError(text, token?.start ?? this.source.length);
  }

  private nextOperator(left: Node, commaJoins: boolean): BinaryOperator | '%' | '#' | undefined {
    const token = this.peek();
    if (!token) return undefined;
    if (token.type === 'symbol' && token.text in precedence) {
      if (token.text === ',' && !(commaJoins && mayBeReference(left))) return undefined;
      return token.text as BinaryOperator | '%' | '#';
    }
    const startsReference =
      token.type === 'operand' ? mayBeReference(token.operand) : token.type === 'function' || token.text === '(';
    return startsReference && this.tokens[this.at - 1]?.type === 'space' && mayBeReference(left) ? ' ' : undefined;
  }

  private expression(tighterThan: number, commaJoins: boolean): Node {
    if (++this.depth > deepestNesting) {
      throw new FormulaSyntaxError({ en: 'The formula is nested too deeply.', es: 'La fórmula anida demasiado.' }, 0);
    }
    let left = this.term(commaJoins);
    for (;;) {
      const operator = this.nextOperator(left, commaJoins);
      if (operator === undefined || precedence[operator] <= tighterThan) break;
      if (operator !== ' ') this.at++;
      left =
        operator === '%' || operator === '#'
          ? { kind: 'postfix', operator, operand: left }
          : { kind: 'binary', operator, left, right: this.expression(precedence[operator], commaJoins) };
    }
    this.depth--;
    return left;
  }

  private term(commaJoins: boolean): Node {
    const token = this.peek();
    if (token?.type === 'operand') {
      this.at++;
      return token.operand;
    }
    if (token?.type === 'function') {
      this.at++;
      let call: Node = { kind: 'call', name: functionName(token.text), args: this.argumentList() };
      const mayGiveLambda = call.name === 'LAMBDA' || call.name === 'LET';
      for (let calls = 0; mayGiveLambda && calls < deepestNesting && this.tokens[this.at]?.text === '('; calls++) {
        call = { kind: 'call', name: invocation, args: [call, ...this.argumentList()] };
      }
      return call;
    }
    const operator = token?.text;
    if (operator === '-' || operator === '+' || operator === '@') {
      this.at++;
      return { kind: 'unary', operator, operand: this.expression(precedence.unary, commaJoins) };
    }
    if (this.take('{')) return this.array();
    if (!this.take('(')) this.fail();
    const inner = this.expression(0, true);
    this.expect(')');
    return { kind: 'group', inner };
  }

  private argumentList(): Node[] {
    this.expect('(');
    const args: Node[] = [];
    if (this.take(')')) return args;
    do args.push(this.sees(',') || this.sees(')') ? { kind: 'missing' } : this.expression(0, false));
    while (this.take(','));
    this.expect(')');
    return args;
  }

  private array(): Node {
    const rows: Node[][] = [];
    do {
      const row: Node[] = [];
      do row.push(this.expression(0, false));
      while (this.take(','));
      rows.push(row);
    } while (this.take(';'));
    this.expect('}');
    return { kind: 'array', rows };
  }
}

/** Parses an English formula, without its "=". Throws only FormulaSyntaxError. */
export function parse(source: string): Node {
  return new Parser(source).whole();
}

export function tryParse(source: string): Node | undefined {
  try {
    return parse(source);
  } catch (failure) {
    if (failure instanceof FormulaSyntaxError) return undefined;
    throw failure;
  }
}
