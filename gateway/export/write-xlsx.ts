import { Zip, ZipDeflate } from 'fflate';
import { DAY } from '../../platform/clock.ts';
import { wallClockIn } from '../../platform/dates.ts';
import { limitExceeded } from '../../platform/errors.ts';
import { escapeHtml } from '../../platform/rich-text/render.ts';
import type { ExportColumn, ExportValue } from './columns.ts';

// The workbook libraries hold a whole sheet in memory, so the few parts of one are written here as the rows come.

const MAX_ROWS = 1_048_575;
const MAX_CELL_LENGTH = 32_767;

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_TYPE = `${TYPE}.sheet`;

/** Places in the list of cell formats below. */
const STYLE = { heading: 1, text: 2, date: 3, instant: 4, money: 5 };

const relations = (...targets: [type: string, target: string][]) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(
      ([type, target], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

const PARTS = {
  '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
  '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': relations(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets><sheet name="Export" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="49" fontId="1" applyFont="1"/>${[49, 14, 22, 4].map((format) => `<xf numFmtId="${format}" applyNumberFormat="1"/>`).join('')}</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

const lettersOf = (place: number): string =>
  (place >= 26 ? lettersOf(Math.floor(place / 26) - 1) : '') + String.fromCharCode(65 + (place % 26));

function textCell(at: string, text: string, style = STYLE.text): string {
  if (text.length > MAX_CELL_LENGTH)
    throw limitExceeded(
      'cell length',
      `Excel holds ${MAX_CELL_LENGTH} characters in a cell, and ${at} has more. Export this as CSV.`,
    );
  const escaped = text.replace(
    /_(?=x[0-9a-f]{4}_)|[^\t\n\x20-\ufffd]/gi,
    (unit) => `_x${unit.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`,
  );
  return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeHtml(escaped)}</t></is></c>`;
}

function cellOf(at: string, value: ExportValue, type: string, wallClock: (instant: Date) => Date): string {
  if (value === null || value === '') return '';
  if (typeof value === 'boolean') return `<c r="${at}" t="b"><v>${Number(value)}</v></c>`;

  const text = String(value);
  if (type === 'Date' || type === 'DateTime') {
    const shown = type === 'Date' ? new Date(text) : wallClock(new Date(text));
    return `<c r="${at}" s="${type === 'Date' ? STYLE.date : STYLE.instant}"><v>${shown.getTime() / DAY + 25_569}</v></c>`;
  }
  // A cell keeps 15 digits of a number.
  const isNumber = typeof value === 'number' || (type === 'Decimal' && text.replace(/\D/g, '').length <= 15);
  return isNumber
    ? `<c r="${at}" s="${/\.\d\d$/.test(text) ? STYLE.money : 0}"><v>${text}</v></c>`
    : textCell(at, text);
}

/** Times are written as the clock shows them in `timeZone`, since a cell has no zone. */
export async function* writeXlsx(
  columns: ExportColumn[],
  pages: AsyncIterable<ExportValue[][]>,
  timeZone: string,
): AsyncGenerator<Buffer> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    written.push(chunk);
  });
  function open(name: string): (xml: string, isLast?: boolean) => void {
    const part = new ZipDeflate(name);
    zip.add(part);
    part.push(Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    return (xml, isLast) => part.push(Buffer.from(xml), isLast);
  }

  for (const [name, xml] of Object.entries(PARTS)) open(name)(xml, true);
  const write = open('xl/worksheets/sheet1.xml');
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  write(
    `<worksheet xmlns="${MAIN}">${frozen}<cols><col min="1" max="${columns.length}" width="20" customWidth="1"/></cols><sheetData>`,
  );
  write(
    `<row r="1">${columns.map(({ path }, place) => textCell(`${lettersOf(place)}1`, path, STYLE.heading)).join('')}</row>`,
  );

  const wallClock = wallClockIn(timeZone);
  let number = 1;
  for await (const rows of pages) {
    if (number + rows.length > MAX_ROWS + 1)
      throw limitExceeded('sheet rows', `Excel holds ${MAX_ROWS} rows. Export this as CSV.`);
    const rowOf = (row: ExportValue[]) =>
      `<row r="${++number}">${columns.map(({ type }, place) => cellOf(`${lettersOf(place)}${number}`, row[place] ?? null, type, wallClock)).join('')}</row>`;
    write(rows.map(rowOf).join(''));
    yield Buffer.concat(written.splice(0));
  }
  write('</sheetData></worksheet>', true);
  zip.end();
  yield Buffer.concat(written);
}
