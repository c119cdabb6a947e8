import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Copies, Stencil } from '../../src/formula/copies';
import { shiftFormula } from '../../src/formula/rewrite';

const pieces = [
  ...[
    'C5',
    '$C5',
    'C$5',
    '$C$5',
    'Z9:AA10',
    'C:D',
    '$C:D',
    '9:10',
    'Hoja2!D4',
    "'A1 x'!D4",
    'Hoja1:Hoja2!D4',
    'XFD1048576',
  ],
  ...['"C5"', 'LOG10(', 'x_C5', 'T[C5]', '#REF!', '2', '1E+5', '*', ',', ')', ' '],
];
const formulas = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((list) => list.join('+'));
const step = fc.integer({ min: -4, max: 30 });
const home = { row: 4, column: 4 };

test('a stencil writes and knows the same copies as filling does', () => {
  const property = fc.property(formulas, step, step, (formula, down, across) => {
    const [stencil, filled] = [new Stencil(formula, home), shiftFormula(formula, down, across)];
    const [row, column] = [home.row + down, home.column + across];
    expect(stencil.textAt(row, column)).toBe(filled);
    const isCopy = shiftFormula(filled, -down, -across) === formula;
    expect(stencil.fits(filled, row, column)).toBe(isCopy);
    expect(new Stencil(filled, { row, column }).key === stencil.key).toBe(isCopy);
    expect(stencil.fits(formula, row, column)).toBe(filled === formula);
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
});

test.each([
  ['A1*2', 'A2*20'],
  ['A1*2', 'A02*2'],
  ['A1*2', 'A$2*2'],
  ['A1&"B1"', 'A2&"B2"'],
  ['S1!A1', 'S2!A2'],
  ['A1048576', 'A1048577'],
  ['[@Mass]', '[@Mass]'],
])('%s is not the model of %s in the row below', (above, below) => {
  const copies = new Copies();
  expect(copies.groupOf(above, 0, 1)).not.toBe(copies.groupOf(below, 1, 1));
});

test('copies are gathered down, across and apart', () => {
  const copies = new Copies();
  const first = copies.groupOf('A1*$Z$1', 0, 1);
  expect(copies.groupOf('B1*$Z$1', 0, 2)).toBe(first);
  expect(copies.groupOf('A2*$Z$1', 1, 1)).toBe(first);
  expect(copies.groupOf('A3+1', 2, 1)).not.toBe(first);
  expect(copies.groupOf('G90*$Z$1', 89, 7)).toBe(first);
  // 2E1 is a number.
  expect(copies.groupOf('2D1', 5, 3)).not.toBe(copies.groupOf('2E1', 5, 4));
});
