import { isError } from '../../formula/value';
import type { Text } from '../../text/text';
import { cellAt, eachCell, type CellGrid } from '../../workbook/cell-grid';
import type { Address } from '../../workbook/document';
import { whyNotOwnCall } from '../../workbook/engine/calculable';
import type { Programs } from '../../workbook/engine/programs';
import type { WorkbookDocument } from '../../workbook/schema/document';

/** A formula that Rodete cannot calculate. */
export interface Obstacle {
  readonly address: Address;
  readonly reason: Text;
}

export function uncalculableCells(document: WorkbookDocument, programs: Programs): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const [sheet, { cells }] of document.sheets.entries()) {
    eachCell(cells, (cell, row, column) => {
      const address = { sheet, row, column };
      const reason = programs.ofCell(cell, address)?.obstacle;
      if (reason) obstacles.push({ address, reason });
    });
  }
  return obstacles;
}

/**
 * Calls to macros that have the name of one of Rodete's functions, in a document whose own calls are not yet restored.
 * Where the file's program did not know the name either, Rodete's function was meant.
 */
export function namesakeCells(
  document: WorkbookDocument,
  results: readonly CellGrid[],
  hasMacros: boolean,
): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const [sheet, { cells }] of document.sheets.entries()) {
    eachCell(cells, ({ formula }, row, column) => {
      const reason = formula === undefined ? undefined : whyNotOwnCall(formula);
      if (!reason) return;
      const value = cellAt(results[sheet] ?? [], row, column)?.value;
      const isMacro = value === undefined ? hasMacros : !(isError(value) && value.error === '#NAME?');
      if (isMacro) obstacles.push({ address: { sheet, row, column }, reason });
    });
  }
  return obstacles;
}
