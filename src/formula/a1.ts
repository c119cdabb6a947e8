export const rowLimit = 1_048_576;
export const columnLimit = 16_384;

/** Rows and columns count from zero everywhere in Rodete. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** All four edges are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function columnLetters(column: number): string {
  if (column >= 0 && column < 26) return String.fromCharCode(65 + column);
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

export function columnIndex(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + (letters.charCodeAt(at) & 31);
  return column - 1;
}

export function printPosition({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function parsePosition(text: string): Position | undefined {
  const [, letters, digits] = /^\$?([A-Za-z]{1,3})\$?([1-9]\d*)$/.exec(text) ?? [];
  if (letters === undefined) return undefined;
  const position = { row: Number(digits) - 1, column: columnIndex(letters) };
  return position.row < rowLimit && position.column < columnLimit ? position : undefined;
}

export function areaBetween(from: Position, to: Position = from): Area {
  return {
    top: Math.min(from.row, to.row),
    left: Math.min(from.column, to.column),
    bottom: Math.max(from.row, to.row),
    right: Math.max(from.column, to.column),
  };
}

export function isSingleCell(area: Area): boolean {
  return area.top === area.bottom && area.left === area.right;
}

export function printArea(area: Area): string {
  const first = printPosition({ row: area.top, column: area.left });
  return isSingleCell(area) ? first : `${first}:${printPosition({ row: area.bottom, column: area.right })}`;
}

export function parseArea(text: string): Area | undefined {
  const [first = '', last = first, ...extra] = text.split(':');
  const from = parsePosition(first);
  const to = parsePosition(last);
  return from && to && extra.length === 0 ? areaBetween(from, to) : undefined;
}

export function contains(area: Area, { row, column }: Position): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function overlaps(one: Area, other: Area): boolean {
  return one.top <= other.bottom && other.top <= one.bottom && one.left <= other.right && other.left <= one.right;
}

export function* positionsIn(area: Area): Generator<Position> {
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) yield { row, column };
  }
}

export function sizeOf(area: Area): { rows: number; columns: number } {
  return { rows: area.bottom - area.top + 1, columns: area.right - area.left + 1 };
}
