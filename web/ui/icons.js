// Line icons on a 24 × 24 grid, one path each.

import { svg } from './dom.js';

/** @type {(x: number, y: number, r: number) => string} */
const circle = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const PATHS = {
  alert: 'M12 4 2.8 20h18.4zM12 10v4.5M12 17.3v.2',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  chevron: 'm7 10 5 5 5-5',
  clock: `${circle(12, 12, 8.5)}M12 7.5V12l3 2`,
  close: 'M6.5 6.5l11 11M17.5 6.5l-11 11',
  down: 'M12 5v14M6.5 13.5 12 19l5.5-5.5',
  flag: 'M6 21V4M6 5h12l-3 4 3 4H6',
  frame: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  grip: 'M6 9h12M6 15h12',
  history: 'M4 12a8 8 0 1 0 2.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4l3 2',
  home: 'M4.5 10.5 12 4l7.5 6.5V20h-5v-5.5h-5V20h-5z',
  link: 'm9.5 14.5 5-5M11 6.5l1.2-1.2a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5l-1.2 1.2a4.6 4.6 0 0 1-6.5-6.5L6.5 11',
  locate: `${circle(12, 12, 6.5)}${circle(12, 12, 1.5)}M12 2.5v3M12 18.5v3M2.5 12h3M18.5 12h3`,
  minus: 'M6 12h12',
  more: `${circle(5, 12, 0.8)}${circle(12, 12, 0.8)}${circle(19, 12, 0.8)}`,
  navigate: 'M20 4 4 11l7 2 2 7z',
  open: 'M3.5 19V5.5H9l2 2.5h9.5v11z',
  place: `M12 21c-4.5-4.3-7-7.7-7-11a7 7 0 0 1 14 0c0 3.3-2.5 6.7-7 11z${circle(12, 10, 2.3)}`,
  plus: 'M6 12h12M12 6v12',
  print: 'M7 8.5V4h10v4.5M7 17H4V8.5h16V17h-3M7 13.5h10V20H7z',
  redo: 'm15.5 5 4.5 4.5-4.5 4.5M20 9.5H9a4.75 4.75 0 0 0 0 9.5h4',
  reverse: 'M8 19V5M4.5 8.5 8 5l3.5 3.5M16 5v14M12.5 15.5 16 19l3.5-3.5',
  save: 'M12 4v11M7.5 10.5 12 15l4.5-4.5M5 20h14',
  search: `${circle(10.5, 10.5, 6.5)}M15.5 15.5 20 20`,
  settings: `M4 8h8M17 8h3M4 16h3M12 16h8${circle(14.5, 8, 2.5)}${circle(9.5, 16, 2.5)}`,
  stop: 'M7 7h10v10H7z',
  trash: 'M4.5 7h15M9.5 7V4h5v3M6.5 7l1 13h9l1-13',
  undo: 'M8.5 5 4 9.5 8.5 14M4 9.5h11a4.75 4.75 0 0 1 0 9.5h-4',
  up: 'M12 19V5M6.5 10.5 12 5l5.5 5.5',
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
  return svg('svg', { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, svg('path', { d: PATHS[name] }));
}
