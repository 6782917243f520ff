import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge } from '../../web/geocode/doubt.js';
import { describe, searchUrl } from '../../web/geocode/photon.js';

const match = (parts, position = [13.4, 52.5]) => ({ parts, position });
const berlin = { street: 'Hauptstraße', housenumber: '12', postcode: '10827', city: 'Berlin', country: 'Deutschland' };
const pardubice = { street: 'Studentská', housenumber: '519/95', postcode: '532 10', city: 'Pardubice' };
const bern = { name: 'Bern', osm_key: 'place', country: 'Schweiz' };

for (const [address, parts] of [
  ['Hauptstraße 12, 10827 Berlin', berlin],
  ['HAUPTSTR. 12 Berlin', berlin],
  ['12 Hauptstrasse, 10827', berlin],
  ['Studentska 95, 53210 Pardubice', pardubice],
  ['10 Downing St, London', { street: 'Downing Street', housenumber: '10', city: 'London' }],
  ['Hauptstraße 12 a, Berlin', { ...berlin, housenumber: '12A' }],
  ['Café Mars, Berlin', { ...berlin, name: 'Café Mars' }],
  ['Bern', bern],
]) {
  test(`“${address}” is found word for word`, () => {
    assert.deepEqual(judge(address, [match(parts)]), { sure: match(parts) });
  });
}

for (const [address, matches, doubt] of [
  ['Hauptstraße 12, Berlin', [], /Not found/],
  ['Hauptstraße 21, Berlin', [match(berlin)], /lacks “21”/],
  ['Hauptstraße 12, Bern', [match(berlin)], /lacks “bern”/],
  ['Hauptstraße 12, 10115 Berlin', [match(berlin)], /lacks “10115”/],
  ['Hautpstraße 12, Berlin', [match(berlin)], /lacks/],
  ['Hauptstraße 12, Berlin', [match({ ...berlin, housenumber: '12b' })], /another address/],
  ['Hauptstraße 12, Berlin', [match({ ...berlin, street: 'Alte Hauptstraße' })], /another address/],
  ['Hauptstraße, Berlin', [match(berlin)], /another address/],
  ['Hauptstraße, Berlin', [match({ name: 'Hauptstraße', city: 'Berlin', osm_key: 'highway' })], /Only the street/],
  ['Hauptstraße 12', [match(berlin)], /no town/],
  ['Hauptstraße 12, Berlin', [match(berlin), match({ ...berlin, postcode: '13055' }, [13.5, 52.55])], /Several/],
  ['?', [match({})], /another address/],
]) {
  test(`“${address}” is doubted: ${doubt.source}`, () => {
    const verdict = judge(address, matches);
    assert.equal(verdict.sure, undefined);
    assert.match(verdict.doubt, doubt);
  });
}

test('the match that agrees wins over a better-ranked one, and shops in one house are one place', () => {
  const matches = [
    match({ ...berlin, housenumber: '112' }),
    match(berlin),
    match({ ...berlin, name: 'Kiosk' }, [13.4001, 52.5]),
  ];
  assert.equal(judge('Hauptstraße 12, Berlin', matches).sure, matches[1]);
});

test('a match is described by whatever parts it has', () => {
  assert.deepEqual(describe(match(berlin)), { name: 'Hauptstraße 12', detail: '10827 Berlin, Deutschland' });
  assert.deepEqual(describe(match({})), { name: '52.5, 13.4', detail: '' });
});

test('the server may be given with or without /api', () => {
  for (const server of ['http://localhost:2322', 'http://localhost:2322/', 'http://localhost:2322/api/']) {
    assert.equal(searchUrl(server).href, 'http://localhost:2322/api');
  }
  assert.equal(searchUrl('https://localhost/photon?key=1').href, 'https://localhost/photon/api?key=1');
  assert.throws(() => searchUrl('localhost:2322'), /must look like/);
});
