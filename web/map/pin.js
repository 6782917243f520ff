// One marker: its number, its label, and what clicking and dragging it do.

import * as L from 'leaflet';
import { endDrag, hover, select, startDrag } from '../state/updates.js';
import { fill, h } from '../ui/dom.js';
import { moveStop, removeStop } from '../views/actions.js';
import { badgeContent, toneOf } from '../views/visit-text.js';
import { positionOf } from './geometry.js';

/** @import { Spot } from './markers.js' */
/** @import { State } from '../state/updates.js' */
/** @import { Visit } from '../state/visits.js' */

/**
 * @param {import('../app.js').App} app
 * @param {number} key
 * @param {L.LatLng} at
 */
export function createPin({ map, store }, key, at) {
  const element = h('div');
  const icon = L.divIcon({ html: element, className: 'pin-anchor', iconSize: [28, 28] });
  const marker = L.marker(at, { icon, draggable: true, keyboard: false, autoPan: true, autoPanPadding: [16, 16] });
  /** @type {Visit[]} */
  let pile = [];
  let [held, drawn, lastPointer] = [false, '', ''];

  marker.on({
    click() {
      // Each further click on a pile goes on to its next stop.
      const next = pile[(pile.findIndex((visit) => visit.key === key) + 1) % pile.length];
      store.update(select(store.state.selected === key ? next.key : key));
    },
    contextmenu({ originalEvent }) {
      originalEvent.preventDefault();
      // A long press is how a drag begins on a touch screen, so only a mouse removes.
      if (lastPointer === 'mouse') removeStop(store, key);
    },
    mouseover: () => store.state.dragging || store.update(hover(key)),
    mouseout: () => store.state.dragging || store.update(hover(null)),
    dragstart() {
      held = true;
      store.update((state) => startDrag(hover(key)(state)));
    },
    drag: () => moveStop(store, key, positionOf(marker.getLatLng()), 'drag'),
    dragend() {
      held = false;
      store.update((state) => endDrag(hover(null)(state)));
    },
  });
  marker.addTo(map);
  marker.getElement()?.addEventListener('pointerdown', ({ pointerType }) => {
    lastPointer = pointerType;
  });

  return {
    /**
     * @param {Spot} spot
     * @param {import('./labels.js').Label} label
     * @param {State} state
     */
    show(spot, label, { selected, hovered }) {
      const { visit } = spot;
      pile = spot.pile;
      if (!held && !marker.getLatLng().equals(spot.at, 0)) marker.setLatLng(spot.at);
      const marks = [key === selected && 'selected', key === hovered && 'hovered'].filter(Boolean);
      const tone = toneOf(pile.find(({ properties }) => properties.late_min) ?? visit);
      const className = ['pin', visit.kind, tone, `label-${label.side}`, label.brief ? 'brief' : '', ...marks].join(
        ' ',
      );
      const looks = JSON.stringify([className, visit.number, visit.name, pile.length, label]);
      if (looks === drawn) return;
      drawn = looks;
      marker.setZIndexOffset(marks.length > 0 ? 2000 : visit.kind === 'stop' ? 0 : 1000);
      element.className = className;
      fill(
        element,
        h('span', { class: 'badge' }, badgeContent(visit)),
        pile.length > 1 && h('span', { class: 'pin-count' }, `×${pile.length}`),
        h(
          'span',
          { class: 'pin-label' },
          h('b', {}, visit.name),
          ...label.lines.map(({ tone, text }) => h('span', { class: tone }, text)),
        ),
      );
    },

    /** Takes the marker off the map unless it is being dragged, and says whether it did. */
    remove: () => !held && Boolean(marker.remove()),
  };
}
