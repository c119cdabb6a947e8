import { areaBetween, columnLimit, rowLimit, type Area } from './a1';
import type { ErrorCode } from './value';

/** What stands before "!": a sheet, a run of sheets, or a sheet of another workbook. */
export interface SheetPrefix {
  readonly sheet: string;
  readonly lastSheet?: string;
  readonly book?: string;
}

/** One end of a reference. Whole columns have no row, and whole rows no column. */
export interface Corner {
  readonly row?: number;
  readonly column?: number;
  readonly fixedRow: boolean;
  readonly fixedColumn: boolean;
}

export interface Reference {
  readonly kind: 'reference';
  readonly prefix?: SheetPrefix;
  readonly from: Corner;
  readonly to?: Corner;
}

export type Operand =
  | Reference
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'error'; readonly value: ErrorCode }
  | { readonly kind: 'name'; readonly name: string; readonly prefix?: SheetPrefix }
  /** A structured reference; `selector` keeps its brackets, as in `[[#Totals],[Mass]]`. */
  | { readonly kind: 'table'; readonly table: string; readonly selector: string; readonly prefix?: SheetPrefix };

const comparisonOperators = ['=', '<>', '<', '<=', '>', '>='] as const;
export type ComparisonOperator = (typeof comparisonOperators)[number];
/** Range, intersection and union. */
export type ReferenceOperator = ':' | ' ' | ',';
export type BinaryOperator = ComparisonOperator | ReferenceOperator | '+' | '-' | '*' | '/' | '^' | '&';

export interface Call {
  readonly kind: 'call';
  /** In upper case, without Excel's `_xlfn.` prefixes. */
  readonly name: string;
  readonly args: readonly Node[];
}

/** The name of a call such as LAMBDA(x,x+1)(2), whose first argument is what it calls. */
export const invocation = '';

export type Node =
  | Operand
  | Call
  | { readonly kind: 'unary'; readonly operator: '+' | '-' | '@'; readonly operand: Node }
  | { readonly kind: 'postfix'; readonly operator: '%' | '#'; readonly operand: Node }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Node; readonly right: Node }
  | { readonly kind: 'group'; readonly inner: Node }
  | { readonly kind: 'array'; readonly rows: readonly (readonly Node[])[] }
  | { readonly kind: 'missing' };

/** Excel's order, loosest first. Negation binds tighter than a power, so -2^2 is 4. */
export const precedence = {
  '=': 1,
  '<>': 1,
  '<': 1,
  '<=': 1,
  '>': 1,
  '>=': 1,
  '&': 2,
  '+': 3,
  '-': 3,
  '*': 4,
  '/': 4,
  '^': 5,
  '%': 6,
  unary: 7,
  ',': 8,
  ' ': 9,
  ':': 10,
  '#': 11,
} as const;

export function isComparison(operator: string): operator is ComparisonOperator {
  return (comparisonOperators as readonly string[]).includes(operator);
}

export function areaOfReference({ from, to = from }: Reference): Area {
  return areaBetween(
    { row: from.row ?? 0, column: from.column ?? 0 },
    { row: to.row ?? rowLimit - 1, column: to.column ?? columnLimit - 1 },
  );
}

export function absoluteReference(area: Area, sheet?: string): Reference {
  const corner = (row: number, column: number): Corner => ({ row, column, fixedRow: true, fixedColumn: true });
  const single = area.top === area.bottom && area.left === area.right;
  return {
    kind: 'reference',
    ...(sheet !== undefined && { prefix: { sheet } }),
    from: corner(area.top, area.left),
    ...(!single && { to: corner(area.bottom, area.right) }),
  };
}
