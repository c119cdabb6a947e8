import type { Text } from '../text/text';

export const errorCodes = [
  '#NULL!',
  '#DIV/0!',
  '#VALUE!',
  '#REF!',
  '#NAME?',
  '#NUM!',
  '#N/A',
  '#SPILL!',
  '#CALC!',
] as const;
export type ErrorCode = (typeof errorCodes)[number];

export interface ErrorValue {
  readonly error: ErrorCode;
  readonly reason?: Text;
}

export type Scalar = number | string | boolean;
/** `null` is an empty cell. */
export type Value = Scalar | ErrorValue | null;
export type Matrix = readonly (readonly Value[])[];

export function isError(value: unknown): value is ErrorValue {
  return typeof value === 'object' && value !== null && 'error' in value;
}

export function isMatrix(value: Value | Matrix | undefined): value is Matrix {
  return Array.isArray(value);
}

export function asMatrix(value: Value | Matrix): Matrix {
  return isMatrix(value) ? value : [[value]];
}

export function firstValue(value: Value | Matrix): Value {
  return isMatrix(value) ? (value[0]?.[0] ?? null) : value;
}

/** Row by row. */
export function flatten(value: Value | Matrix | undefined): Value[] {
  if (!isMatrix(value)) return [value ?? null];
  const values: Value[] = [];
  for (const row of value) for (const element of row) values.push(element);
  return values;
}

export function widthOf(matrix: readonly (readonly unknown[])[]): number {
  return matrix[0]?.length ?? 0;
}

// The cells of a whole column, four times over.
const largestMatrix = 4 * 2 ** 20;

/** Throws a RangeError for a size that would exhaust the memory. */
export function checkMatrixSize(height: number, width: number): void {
  if (height * width > largestMatrix) throw new RangeError('The array is too large');
}

export function matrixOf<T>(height: number, width: number, element: (row: number, column: number) => T): T[][] {
  checkMatrixSize(height, width);
  const rows: T[][] = [];
  for (let row = 0; row < height; row++) {
    const line = new Array<T>(width);
    for (let column = 0; column < width; column++) line[column] = element(row, column);
    rows.push(line);
  }
  return rows;
}

export function transpose(matrix: Matrix): Matrix {
  return matrixOf(widthOf(matrix), matrix.length, (row, column) => matrix[column]?.[row] ?? null);
}

export const wrongType: ErrorValue = { error: '#VALUE!' };
export const badNumber: ErrorValue = { error: '#NUM!' };
export const badReference: ErrorValue = { error: '#REF!' };
export const notAvailable: ErrorValue = { error: '#N/A' };
export const divisionByZero: ErrorValue = { error: '#DIV/0!' };
export const emptyArray: ErrorValue = { error: '#CALC!' };
