import 'handsontable/styles/handsontable.min.css';
import 'handsontable/styles/ht-theme-main-no-icons.min.css';
import './grid.css';
import { effect, signal, untracked } from '@preact/signals';
import Handsontable from 'handsontable/base';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { columnLetters } from '../../formula/a1';
import { gridLicenceKey } from '../host/settings';
import type { Axis } from '../sheet/axis';
import { columns, headerHeight, headerWidth, rows, scroll, scrollTo, viewport } from '../sheet/geometry';
import { paintCell, repaint } from './paint';
import { scene } from './scene';
import { drawAhead, muteHover, recycleRows } from './scrolling';

/** Handsontable covers the grid when its licence key is bad. */
export const isGridLocked = signal(false);

const modelIndex = (axis: Axis, shown: number): number => axis.shown[shown] ?? 0;
const frozenCount = ({ shown, frozen }: Axis): number =>
  Math.max(
    0,
    shown.findIndex((index) => index >= frozen),
  );

const smallestNumberedRow = 12;
const rowHeading = (row: number): string => (rows.peek().size(row) < smallestNumberedRow ? '' : String(row + 1));

/** Handsontable is given the lines that are not hidden, and no values: each cell is painted from the model. */
function layout(): Handsontable.GridSettings {
  const emptyRow = columns.value.shown.map(() => null);
  return {
    data: rows.value.shown.map(() => emptyRow),
    fixedRowsTop: frozenCount(rows.value),
    fixedColumnsStart: frozenCount(columns.value),
    rowHeaderWidth: headerWidth.value,
  };
}

function createTable(element: HTMLElement, licenseKey: string): Handsontable {
  return new Handsontable(element, {
    ...layout(),
    licenseKey,
    themeName: 'ht-theme-main',
    injectCoreCss: false,
    width: '100%',
    height: '100%',
    editor: false,
    tabNavigation: false,
    disableVisualSelection: true,
    // The cell editor speaks for the active cell, and tagging every cell slows scrolling.
    ariaTags: false,
    columnHeaderHeight: headerHeight,
    viewportColumnRenderingOffset: 2,
    rowHeaders: (row) => rowHeading(modelIndex(rows.peek(), row)),
    colHeaders: (column) => columnLetters(modelIndex(columns.peek(), column)),
    rowHeights: (row) => rows.peek().size(modelIndex(rows.peek(), row)),
    colWidths: (column) => columns.peek().size(modelIndex(columns.peek(), column)),
    renderer: (_, td, row, column) =>
      paintCell(td, { row: modelIndex(rows.peek(), row), column: modelIndex(columns.peek(), column) }),
  });
}

function mount(element: HTMLElement, licenseKey: string): () => void {
  const table = createTable(element, licenseKey);
  recycleRows(table, element);
  drawAhead(table);
  muteHover(element);
  isGridLocked.value = element.querySelector('.ht-license-lock') !== null;
  const scroller = element.querySelector('.ht_master .wtHolder');
  if (!scroller) throw new Error('The grid has no scrolling element');
  const measure = (): void => {
    const [width, height] = [scroller.clientWidth - headerWidth.peek(), scroller.clientHeight - headerHeight];
    if (width !== viewport.peek().width || height !== viewport.peek().height) viewport.value = { width, height };
  };
  const resizes = new ResizeObserver(() => {
    table.refreshDimensions();
    measure();
  });
  resizes.observe(element);
  scroller.addEventListener('scroll', () => scrollTo({ x: scroller.scrollLeft, y: scroller.scrollTop }));

  let drawn = { rows: rows.peek(), columns: columns.peek(), scene: scene.peek(), scroll: { x: 0, y: 0 } };
  const stop = effect(() => {
    const [before, now] = [
      drawn,
      { rows: rows.value, columns: columns.value, scene: scene.value, scroll: scroll.value },
    ];
    drawn = now;
    untracked(() => {
      const isNewLayout = now.rows !== before.rows || now.columns !== before.columns;
      if (isNewLayout) table.updateSettings(layout());
      else if (now.scene !== before.scene) repaint(element);
      if (isNewLayout || now.scroll !== before.scroll) scroller.scrollTo(now.scroll.x, now.scroll.y);
      if (isNewLayout) measure();
    });
  });
  return () => {
    stop();
    resizes.disconnect();
    table.destroy();
  };
}

export function Grid(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const licenseKey = gridLicenceKey.value;
  useLayoutEffect(() => (element.current ? mount(element.current, licenseKey) : undefined), [licenseKey]);
  return (
    <div class="grid" style={{ '--header-width': `${headerWidth.value}px` }}>
      <div ref={element} />
    </div>
  );
}
