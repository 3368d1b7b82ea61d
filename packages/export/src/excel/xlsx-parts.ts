// The parts of a workbook other than its sheets.
import { FIRST_FREE_FORMAT, NUMBER_FORMATS } from './sheet-values';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_MEDIA_TYPE = `${MEDIA}.sheet`;
export const SHEET_START = `${DECLARATION}<worksheet ${MAIN}>`;

const STYLES = [
  `<styleSheet ${MAIN}><numFmts count="3">`,
  ...NUMBER_FORMATS.map((code, at) => `<numFmt numFmtId="${FIRST_FREE_FORMAT + at}" formatCode="${code}"/>`),
  '</numFmts><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="4"><xf xfId="0"/>',
  ...NUMBER_FORMATS.map((_, at) => `<xf numFmtId="${FIRST_FREE_FORMAT + at}" xfId="0" applyNumberFormat="1"/>`),
  '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
].join('');

function relationships(targets: [type: string, path: string][]): string {
  const items = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

export const sheetPath = (sheet: number): string => `worksheets/sheet${sheet}.xml`;

/** By path in the archive. */
export function workbookParts(sheetCount: number): [string, string][] {
  const sheets = Array.from({ length: sheetCount }, (_, at) => at + 1);
  const inner: [string, string][] = [
    ...sheets.map((sheet): [string, string] => ['worksheet', sheetPath(sheet)]),
    ['styles', 'styles.xml'],
  ];
  const types = [...inner, ['sheet.main', 'workbook.xml']].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${MEDIA}.${type}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>';
  const list = sheets.map((sheet) => `<sheet name="Sheet${sheet}" sheetId="${sheet}" r:id="rId${sheet}"/>`);
  return Object.entries({
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${list.join('')}</sheets></workbook>`,
    'xl/styles.xml': STYLES,
    'xl/_rels/workbook.xml.rels': relationships(inner),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${types.join('')}</Types>`,
  }).map(([path, xml]) => [path, DECLARATION + xml]);
}
