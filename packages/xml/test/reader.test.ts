import { expectCodedOrFine, fuzzRuns, mutated, thrownBy } from '@pbds/testing';
import { configureLimits } from '@pbds/values';
import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { elementsAt, readXmlTree, XmlReader } from '../src/index';

const runs = (count) => ({ seed: 6, numRuns: fuzzRuns(count) });

describe('XML', () => {
  const textOf = (xml) => {
    const reader = new XmlReader(xml);
    reader.nextChild(0);
    const text = reader.content();
    reader.finish();
    return text;
  };

  test('reads entities and CDATA as fast-xml-parser does', () => {
    const xml = '<!DOCTYPE a [<!-- ] > --><!ENTITY e "x">]><a>&e; &lt;&amp;<![CDATA[<&amp;>]]></a>';
    expect(textOf(xml)).toBe(new XMLParser({ trimValues: false }).parse(xml.replace('<!-- ] > -->', '')).a);
    expect(textOf('<a>&#233;&#x1F600;\r\n&#13;</a>')).toBe('é😀\n\r');
  });

  test.each([
    '',
    '<a>',
    '<a></b>',
    '<a></ab>',
    '<a/><b/>',
    '<a/>x',
    '<a>&b;</a>',
    '<a>a & b</a>',
    '<a b=1/>',
    '<a b="1" b="2"/>',
    '<a><!-- </a>',
    '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>',
    '<?xml version="9"?><a/>',
    '<?xml version="1.0" foo="1"?><a/>',
    '<?xml encoding="UTF-8" version="1.0"?><a/>',
    ' <?xml version="1.0"?><a/>',
    '<a><?XML x?></a>',
    '<a><? x?></a>',
    '<a>\u0001</a>',
    '<a>\ud800</a>',
    '<a>&#1;</a>',
    '<a>&#xFFFF;</a>',
    '<a>]]></a>',
    '<a><!-- x -- y --></a>',
    '<a\u00a0b="1"/>',
    '<a\u00d7/>',
    '<a/>\u00a0',
    '<!DOCTYPE a><!DOCTYPE a><a/>',
    '<!DOCTYPE a [<!ELEMENT a (b|c,d)>]><a/>',
    '<!DOCTYPE a [<!ATTLIST a b TEXT #IMPLIED>]><a/>',
    '<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</b></a>',
    '<!DOCTYPE a [<!ENTITY e "</b><b>">]><a><b>&e;</b></a>',
    '<!DOCTYPE a [<!ENTITY e "&#60;">]><a b="&e;"/>',
  ])('refuses %j', (xml) => expect(thrownBy(() => textOf(xml)).code).toBe('BAD_XML'));

  test.each([
    ['<a>&#0000000009;&#x000000041;</a>', '\tA'],
    ['<?xml version="1.1"?><a>&#1;</a>', '\u0001'],
    ['<!DOCTYPE a [<!ENTITY e "1<b>&f;</b>"><!ENTITY f "&#38;lt;">]><a>0&e;2&e;</a>', '01<21<'],
    [`<!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'x'>"> %p; <!ELEMENT a ((b|c)+,d?)*>]><a>&e;</a>`, 'x'],
    ['<𐐀>]]</𐐀>', ']]'],
  ])('takes %j', (xml, text) => expect(textOf(xml)).toBe(text));

  test('attributes get the defaults of the DTD', () => {
    const reader = new XmlReader('<!DOCTYPE a [<!ATTLIST a b CDATA "1" c NMTOKENS #IMPLIED>]><a c=" x  y "/>');
    reader.nextChild(0);
    expect(Object.fromEntries(reader.attributes)).toEqual({ b: '1', c: 'x y' });
  });

  test('a small document is read as a tree', () => {
    const root = readXmlTree(
      '<?xml version="1.0"?>\r\n<!-- c --><x:a xmlns:x="u"><b x:id="&#65;&amp;lt;"> 007<![CDATA[&amp;]]>&lt;</b><c/><b/></x:a>',
    );
    expect([root.name, root.attributes.size]).toEqual(['a', 0]);
    expect(elementsAt(root, 'b').map(({ attributes, text }) => [attributes.get('id'), text])).toEqual([
      ['A&lt;', ' 007&amp;<'],
      [undefined, ''],
    ]);
    for (const xml of ['<a>&b;</a>', '<a/><a/>']) expect(thrownBy(() => readXmlTree(xml)).code).toBe('BAD_XML');
  });

  test('loads no external entity, and limits expansion and nesting', () => {
    expect(thrownBy(() => textOf('<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>')).message).toMatch(
      /external/,
    );
    const before = configureLimits({ xmlEntityExpansion: 50 });
    const error = thrownBy(() => textOf(`<!DOCTYPE a [<!ENTITY e "0123456789">]><a>${'&e;'.repeat(6)}</a>`));
    configureLimits(before);
    expect(error.code).toBe('LIMIT_EXCEEDED');
    expect(thrownBy(() => textOf('<a>'.repeat(200))).code).toBe('LIMIT_EXCEEDED');
  });

  test('damaged documents end in a coded error', () => {
    const sample =
      '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "x">]><a b="1"><c>&e;&#65;</c><![CDATA[x]]><!-- y --><d/></a>';
    const documents = mutated([sample], [...'<>&;"\'/[]!?=', '<a>', '&#x110000;', '<!ENTITY ']);
    fc.assert(
      fc.property(documents, (xml) => {
        for (const read of [textOf, readXmlTree]) expectCodedOrFine(() => read(xml));
      }),
      runs(1000),
    );
  });
});
