import { eachCell, withCells } from '../../workbook/cell-grid';
import { styleOf, type Address } from '../../workbook/document';
import { changeCells } from '../../workbook/edits/cells';
import { nameAt } from '../../workbook/names';
import type { WorkbookDocument } from '../../workbook/schema/document';
import { writeCarried } from '../carried/write';
import { coverOf } from '../cover/sheet';
import { exhibitsOn, type Exhibit } from '../drawings/exhibits';
import { markOf, truthFormat } from '../carried/generated';
import { valuesOnly } from '../leave-out/values';
import { withRoleRules } from '../carried/role-rules';
import { PickLists } from './pick-lists';
import { planPrinting } from './printing';
import { withInputsUnlocked } from './protection';
import type { Sending } from './sending';

/** A sheet of the file. */
export interface Tab {
  /** Its index in the document, where the workbook's own sheets keep theirs and the added ones follow. */
  readonly index: number;
  readonly name: string;
  readonly exhibits: readonly Exhibit[];
  readonly printingXml: string;
}

function withTruthFormats({ workbook, language }: Sending, document: WorkbookDocument): WorkbookDocument {
  const flags: { address: Address }[] = [];
  for (const [sheet, { cells }] of document.sheets.entries()) {
    eachCell(cells, ({ formula, fromTemplate }, row, column) => {
      const address = { sheet, row, column };
      if (formula === undefined || typeof workbook.value(address) !== 'boolean') return;
      if ((fromTemplate || nameAt(document, address)?.role) && !styleOf(document, address)?.format)
        flags.push({ address });
    });
  }
  const format = truthFormat[language];
  return changeCells(flags, (cell, { address }) => ({ ...cell, style: { ...styleOf(document, address), format } }))(
    document,
  );
}

/** Adds the hidden sheet that brings the design back, and the hidden names that mark what an import must drop. */
function withCarried(
  { workbook, translation, language }: Sending,
  document: WorkbookDocument,
  lists: PickLists,
): WorkbookDocument {
  const { sheetNames, term } = translation;
  const { sheet, names } = writeCarried(workbook.document, { name: lists.sheetName, language, sheetNames, term });
  return {
    ...document,
    sheets: [...document.sheets, { ...sheet, cells: withCells(sheet.cells, lists.cells) }],
    names: [...document.names, ...names, ...document.sheets.slice(sheetNames.length).map(markOf)],
  };
}

/** The document as it is written, and its sheets in the order of their tabs. */
export function assemble(sending: Sending): { document: WorkbookDocument; tabs: Tab[] } {
  const { workbook, translation, language, absent, workings, options } = sending;
  const lists = new PickLists(translation.spareSheetName('Rodete'));
  const ruled = withRoleRules(workbook.document, {
    language,
    listOf: (choices) =>
      lists.formulaOf(choices.map((each) => (typeof each === 'string' ? translation.term(each) : each))),
  });
  let document = withTruthFormats(sending, options.mode === 'inputs' ? withInputsUnlocked(ruled) : ruled);

  const cover = coverOf(sending);
  const coverIndex = cover && document.sheets.length;
  const all = [...document.sheets, ...(cover ? [cover] : [])];
  const hasVisible = all.some(({ hidden }) => !hidden);
  const covered = {
    ...document,
    sheets: all.map((sheet, at) => (hasVisible || at > 0 ? sheet : { ...sheet, hidden: false })),
  };
  const laid = covered.sheets.map((sheet, at) =>
    absent.has(at) ? { sheet, exhibits: [] } : exhibitsOn(sending, covered, at, coverIndex),
  );
  const added = workings.sheet;
  document = { ...document, sheets: [...laid.map(({ sheet }) => sheet), ...(added ? [added] : [])] };
  document = options.mode === 'values' ? valuesOnly(sending, document) : withCarried(sending, document, lists);

  const order = [...document.sheets.keys()]
    .filter((index) => !absent.has(index))
    .sort((one, other) => Number(other === coverIndex) - Number(one === coverIndex));
  const tabs = order.map((index) => {
    const exhibits = laid[index]?.exhibits ?? [];
    const { names, xml } = planPrinting(
      sending,
      document,
      index,
      exhibits.map(({ area }) => area),
    );
    const name = translation.sheetNames[index] ?? document.sheets[index]?.name ?? '';
    return { index, name, exhibits, printingXml: xml, names };
  });
  return { document: { ...document, names: [...document.names, ...tabs.flatMap(({ names }) => names)] }, tabs };
}
