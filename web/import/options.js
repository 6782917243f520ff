// The corrections that hold for a whole file: its sheet, its encoding, and the order of its coordinates.

import { choice, field } from '../ui/controls.js';
import { h } from '../ui/dom.js';

/** @import { Options, Reading } from './reader.js' */

/** @type {[string, string][]} */
const ENCODINGS = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['iso-8859-2', 'Central European (ISO 8859-2)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-1258', 'Vietnamese (Windows-1258)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['gbk', 'Simplified Chinese (GBK)'],
  ['big5', 'Traditional Chinese (Big5)'],
  ['euc-kr', 'Korean (EUC-KR)'],
  ['macintosh', 'Western (Mac)'],
  ['ibm850', 'Western (DOS 850)'],
  ['ibm852', 'Central European (DOS 852)'],
];

/**
 * @param {Reading} reading
 * @param {Options} options
 * @param {(changes: Options) => void} correct
 */
export function optionFields({ format, sheets = [], sheet, encoding }, options, correct) {
  const sheetMenu = choice(
    sheets.map((name) => /** @type {const} */ ([name, name])),
    sheet,
    (name) => correct({ sheet: name, columns: undefined, positions: undefined }),
  );
  sheetMenu.id = 'import-sheet';

  const automatic = options.encoding ? 'Automatic' : `Automatic (${encoding})`;
  const encodingMenu = choice([['', automatic], ...ENCODINGS], options.encoding ?? '', (name) =>
    correct({ encoding: name }),
  );
  encodingMenu.id = 'import-encoding';

  const swap = h('input', {
    type: 'checkbox',
    id: 'import-swap',
    checked: options.swap,
    onchange: (event) => correct({ swap: event.target.checked }),
  });
  return [
    sheets.length > 1 && field('Sheet', sheetMenu),
    format !== 'xlsx' && field('Encoding', encodingMenu),
    h('label', { class: 'check' }, swap, 'Swap latitude and longitude'),
  ];
}
