import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { DataStore, Library } from '@pbds/core';
import { define, scratchFolder } from '@pbds/testing';
import { exportTemplate } from '@pbds/transfer';
import { petDefinition, pets } from './pets';

const TEMPLATE =
  '<?xml version="1.0" standalone="yes"?><!-- @(x) { --><zoo n="~trowcount()" by="me"><kind is="kind"><label>kind_t</label>' +
  '<paid __pbband="group" over="~tfee &gt; 0"><pet __pbband="detail" id="id">fee * 2</pet><end/></paid></kind></zoo>';

const grouped = () =>
  pets({
    groups: [['kind'], ['fee > 0']],
    controls: [{ kind: 'text', name: 'kind_t', band: 'header', properties: { text: 'A & {' } }],
    xmlTemplates: [{ name: 't', xml: TEMPLATE, properties: { encoding: 'UTF-8' } }],
    sections: [{ name: 'export.xml', properties: { usetemplate: 't' } }],
  });

function set(ds, settings) {
  for (const setting of settings.split(' ')) expect(ds.Modify(`DataWindow.Export.XML.${setting}`)).toBe('');
  return ds;
}
const xml = (ds) => ds.Describe('DataWindow.Data.XML');

test('the default format', () => {
  const row = (id, kind, rest) => `<d_pet_row><id>${id}</id><kind>${kind}</kind>${rest}</d_pet_row>`;
  expect(xml(pets())).toBe(
    `<?xml version="1.0" encoding="UTF-16LE" standalone="no"?>\n\n<d_pet>${[
      row(1, 'cat', '<name>Zoë "Z", &lt;b&gt;</name><fee>12.50</fee><seen>2024-03-05 07:08:09.130000</seen>'),
      row(2, 'cat', '<name></name><fee>0</fee><seen></seen>'),
      row(3, 'dog', '<name>Rex</name><fee>-0.05</fee><seen></seen>'),
    ].join('')}</d_pet>\n`,
  );
  expect(xml(set(pets(), 'IncludeWhitespace=1'))).toContain('<d_pet>\n  <d_pet_row>\n    <id>1</id>\n    <kind>');
});

test('a stored template repeats its headers at each level, and GetTemplate gives the same', () => {
  const pet = (id, fee) => `<pet id="${id}">${fee}</pet><end/>`;
  const label = '<label>A &amp; {</label>';
  const ds = grouped();
  expect(xml(ds)).toBe(
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n\n<!-- @(x) { -->\n<zoo n="3" by="me">' +
      `<kind is="cat">${label}<paid over="true">${pet(1, 25)}</paid><paid over="false">${pet(2, 0)}</paid></kind>` +
      `<kind is="dog">${label}<paid over="false">${pet(3, -0.1)}</paid></kind></zoo>\n`,
  );
  expect(exportTemplate(ds, ds.GetTemplate())).toBe(xml(ds));
  expect(xml(set(ds, 'HeadGroups=0'))).toContain(`<paid over="true">${pet(1, 25)}${pet(2, 0)}${pet(3, -0.1)}</paid>`);
});

test('a missing template, or one that names a missing column, is a failure', () => {
  const ds = pets({ xmlTemplates: [{ name: 't', xml: '<a><b __pbband="detail">gone</b></a>' }] });
  for (const name of ['t', 'other']) {
    expect([xml(set(ds, `UseTemplate='${name}'`)), ds.lastError.code]).toEqual(['!', 'BAD_TEMPLATE']);
  }
});

test('a composite holds the export of each report', () => {
  const report = { kind: 'report', name: 'dw_1', band: 'detail', dataObject: 'd_pet', properties: {} };
  const ds = new DataStore(
    define({ columns: ['a char(1)'], style: 'composite', controls: [report] }),
    new Library([petDefinition()]),
  );
  ds.GetChild('dw_1').ImportString('7');
  expect(xml(ds)).toContain('<dw_1><d_pet><d_pet_row><id>7</id>');
  expect(exportTemplate(ds, '<all>@partial(dw_1)</all>')).toMatch(/^<all><d_pet><d_pet_row><id>7</);
});

test('an inline schema stands beside the data, under the chosen root and namespace', () => {
  const text = xml(set(pets(), "MetaDataType=XMLSchema! SchemaRoot='All' SchemaPrefix='p' SchemaNamespace='urn:pets'"));
  expect(text).toMatch(
    /<All><xs:schema [^>]*targetNamespace="urn:pets".*<\/xs:schema><p:d_pet xmlns:p="urn:pets".*<\/p:d_pet><\/All>/,
  );
  expect(text).toContain('<p:name xsi:nil="true"></p:name>');
});

const hasXmllint = spawnSync('xmllint', ['--version']).status === 0;

describe.each([
  ['the default format', pets],
  ['a template', grouped],
])('%s', (_, open) => {
  (hasXmllint ? test : test.skip).each([
    ['MetaDataType=2 IncludeWhitespace=1', ['out.xml']],
    ['MetaDataType=XMLDTD! SaveMetaData=MetaDataExternal!', ['out.dtd', 'out.xml']],
    ['MetaDataType=1 SaveMetaData=1', ['out.xml', 'out.xsd']],
    ["MetaDataType=1 SaveMetaData=1 IncludeWhitespace=1 SchemaNamespace='urn:pets'", ['out.xml', 'out.xsd']],
  ])('is valid under %s', async (settings, files) => {
    const cwd = scratchFolder();
    expect(await set(open(), settings).SaveAs(path.join(cwd, 'out.xml'))).toBe(1);
    expect(fs.readdirSync(cwd).sort()).toEqual(files);
    const how = files.includes('out.xsd') ? ['--schema', 'out.xsd'] : ['--valid'];
    const { status, stderr } = spawnSync('xmllint', ['--noout', '--nonet', ...how, 'out.xml'], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stderr.replace('out.xml validates\n', '')]).toEqual([0, '']);
  });
});
