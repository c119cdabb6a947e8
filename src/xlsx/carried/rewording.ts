import type { Operand } from '../../formula/ast';
import { Copies, Stencil } from '../../formula/copies';
import { mapOperands } from '../../formula/rewrite';
import { eachCell, withCells, type CellGrid, type CellWrite } from '../../workbook/cell-grid';
import type { Address } from '../../workbook/document';
import type { Cell } from '../../workbook/schema/cell';
import type { WorkbookDocument } from '../../workbook/schema/document';

type Rename = (words: string) => string;

/** Changes the sheet that an operand points to, or the words of a text. */
export function rewordOperand(operand: Operand, sheetName: Rename, term: Rename): Operand {
  if (operand.kind === 'text') {
    const value = term(operand.value);
    return value === operand.value ? operand : { kind: 'text', value };
  }
  const prefix = 'prefix' in operand ? operand.prefix : undefined;
  if (!prefix || prefix.book !== undefined) return operand;
  const [sheet, lastSheet] = [sheetName(prefix.sheet), prefix.lastSheet && sheetName(prefix.lastSheet)];
  if (sheet === prefix.sheet && lastSheet === prefix.lastSheet) return operand;
  return { ...operand, prefix: { sheet, ...(lastSheet && { lastSheet }) } } as Operand;
}

interface Rewording {
  readonly sheetName: Rename;
  readonly term: Rename;
  /** Applied to each cell once its formula is reworded. */
  readonly cell: (cell: Cell, address: Address) => Cell;
  /** Applied to each formula before it is reworded. */
  readonly prepare?: Rename;
}

export function rewordFormula(formula: string, { sheetName, term, prepare }: Omit<Rewording, 'cell'>): string {
  if (!/["!]/.test(formula)) return formula;
  return mapOperands(prepare?.(formula) ?? formula, (operand) => rewordOperand(operand, sheetName, term));
}

/** The same calculation with other words: sheets' names, and terms in cells, names and rules. */
export function reword(document: WorkbookDocument, rewording: Rewording): WorkbookDocument {
  const formula = (source: string): string => rewordFormula(source, rewording);
  const inRules = <Rule extends { formulas: string[] }>(rules: readonly Rule[]): Rule[] =>
    rules.map((rule) => ({ ...rule, formulas: rule.formulas.map(formula) }));
  function inCells(cells: CellGrid, sheet: number): CellGrid {
    const copies = new Copies<(row: number, column: number) => string>();
    // Rewording takes long only where calls are restored, and those formulas are mostly copies.
    function inCell(source: string, row: number, column: number): string {
      if (!rewording.prepare || !source.includes('N("')) return formula(source);
      const group = copies.groupOf(source, row, column);
      if (group.answer) return group.answer(row, column);
      const reworded = formula(source);
      let stencil: Stencil | undefined;
      group.answer = (...to) => (stencil ??= new Stencil(reworded, { row, column })).textAt(...to);
      return reworded;
    }
    const writes: CellWrite[] = [];
    eachCell(cells, (cell, row, column) => {
      const reworded = cell.formula === undefined ? cell : { ...cell, formula: inCell(cell.formula, row, column) };
      writes.push({ row, column, cell: rewording.cell(reworded, { sheet, row, column }) });
    });
    return withCells([], writes);
  }
  return {
    ...document,
    names: document.names.map((name) => ({
      ...name,
      formula: formula(name.formula),
      ...(name.sheet !== undefined && { sheet: rewording.sheetName(name.sheet) }),
    })),
    sheets: document.sheets.map((source, sheet) => ({
      ...source,
      name: rewording.sheetName(source.name),
      validations: inRules(source.validations),
      conditionalFormats: inRules(source.conditionalFormats),
      cells: inCells(source.cells, sheet),
    })),
  };
}
