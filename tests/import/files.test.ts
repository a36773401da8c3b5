import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { afterAll, describe, expect, it } from 'vitest';
import { attempt, InputError } from '../../src/core/errors';
import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES } from '../../src/import/files/limits';
import { readListFile } from '../../src/import/files/read-file';
import { importList } from '../../src/import/read-list';
import { readList } from '../../tools/cli/read-list';
import { doubtsOf, fromBytes, fromText, notesOf, rowsOf, workbookParts, xlsxOf } from './support';

const HEADER = ['Tag', 'Equipment', 'Size', 'Unit', 'Material', 'Pressure', 'Count', 'Quote'];
const BODY = [
  ['Kühler-1', 'air cooler', 1250.5, 'm²', 'CS', 10.5, 2, ''],
  ['T-1', 'storage tank', 2500, 'm3', '316SS', 0, 1, ''],
  ['X-1', 'Skid, complete', '', '', '', '', 1, '€125000'],
];
const TABLE = [HEADER, ...BODY];
const CLEAN = [
  {
    tag: 'Kühler-1',
    equipment: 'air cooler',
    size: 1250.5,
    unit: 'm2',
    material: 'carbon steel',
    pressure: 10.5,
    count: 2,
  },
  { tag: 'T-1', equipment: 'storage tank', size: 2500, unit: 'm3', material: '316 stainless', pressure: 0, count: 1 },
  { tag: 'X-1', equipment: 'Skid, complete', count: 1, quote: 125000, quoteCurrency: 'EUR' },
];

const csv = (table, options = {}) => Papa.unparse(table, { newline: '\n', ...options });
const CSV = csv(TABLE);
const inLocale = (locale) => TABLE.map((row) => row.map((cell) => cell.toLocaleString(locale)));
const utf16 = (text) => Buffer.from(text, 'utf16le');

const LAYOUTS = {
  plain: TABLE,
  'title and empty rows': [['Plant list'], [], HEADER, BODY[0], [], ...BODY.slice(1)],
  'title block': [['Project:', 'Ethanol', 'Unit:', '100'], ['Description:', 'Rev 2'], ...TABLE],
  'totals row': [...TABLE, ['Total', '', 3750.5, '', '', '', 4, 125000]],
  'repeated header': [HEADER, BODY[0], HEADER, ...BODY.slice(1)],
  'row of units': [HEADER, ['', '', '-', '', '', '(barg)', '-', ''], ...BODY],
  'row of groups': [['Item', '', 'Design data'], ...TABLE],
  'columns reversed': TABLE.map((row) => [...row].reverse()),
  'offset, with a further column': [[], ...TABLE.map((row, index) => ['', ...row, index ? 'x' : 'Vendor'])],
  'everyday headers': [
    ['ITEM ', 'type', 'Capacity', 'UoM', 'M.O.C.', 'Design pressure [bar g]', 'Qty.', 'Vendor quote'],
    ...BODY,
  ],
  'thousands commas': inLocale('en-US'),
  'thousands points': inLocale('de-DE'),
  'thousands spaces': inLocale('fr-FR'),
  'thousands apostrophes': inLocale('de-CH'),
};

describe.each(Object.entries(LAYOUTS))('a list with %s', (_, table) => {
  it.each([
    ['commas', () => strToU8(csv(table))],
    ['semicolons', () => strToU8(csv(table, { delimiter: ';' }))],
    ['tabs', () => strToU8(csv(table, { delimiter: '\t' }))],
    ['.xlsx', () => xlsxOf({ List: table })],
    ['.xlsx with inline strings', () => xlsxOf({ List: table }, { inline: true })],
  ])('equals the clean one in %s', (_, bytes) => {
    const list = fromBytes(bytes());
    expect([rowsOf(list), doubtsOf(list)]).toEqual([CLEAN, []]);
  });
});

it.each([
  ['a byte-order mark', strToU8(`\ufeff${CSV}`)],
  ['UTF-16', utf16(`\ufeff${CSV}`)],
  ['UTF-16 with no mark', utf16(CSV)],
  ['big-endian UTF-16', utf16(`\ufeff${CSV}`).swap16()],
  ['Windows-1252', Buffer.from(CSV.replace('€', '\x80'), 'latin1')],
  ['one stray byte', Buffer.concat([Buffer.from(CSV.split('ü')[0]), Buffer.of(0xfc), Buffer.from(CSV.split('ü')[1])])],
  ['separate accents', strToU8(CSV.normalize('NFD'))],
  ['mixed line ends', strToU8(CSV.replace('\n', '\r\n').replace(/,\n/, ',\r'))],
  ['a declared separator', strToU8(`sep=;\n${csv(TABLE, { delimiter: ';' })}`)],
  ['spaces after separators', strToU8(csv(TABLE, { delimiter: ', ', quotes: true }))],
  [
    'a Markdown table',
    strToU8([HEADER, HEADER.map(() => '---'), ...BODY].map((row) => `| ${row.join(' | ')} |`).join('\n')),
  ],
])('reads text with %s', (_, bytes) => expect(rowsOf(fromBytes(bytes))).toEqual(CLEAN));

it('says which code page it took, and takes another', () => {
  const bytes = Buffer.from('Tag,Equipment,Size\n\xcd-1,fan,5 m3/s', 'latin1');
  expect(notesOf(fromBytes(bytes))).toMatch(/Windows-1252.*"Í-1"/);
  expect(importList(readListFile(bytes, 'windows-1251').lists[0]).items[0].row.tag).toBe('Н-1');
});

it('keeps tags as text', () => {
  const tags = ['=1+1', '-A1', '1-2', '<b>', '007', '1e3', '@x', 'TRUE'];
  const table = [['Tag', 'Equipment', 'Size'], ...tags.map((tag) => [tag, 'fan', '5 m3/s'])];
  for (const bytes of [strToU8(csv(table)), xlsxOf({ List: table })]) {
    expect(rowsOf(fromBytes(bytes)).map(({ tag }) => tag)).toEqual(tags);
  }
});

it('refuses quotes that would swallow rows, and asks about a cell split by a comma', () => {
  expect(() => fromText('Tag,Equipment,Size\nA,"fan,5 m3/s\nB,fan,6 m3/s')).toThrow(/Row 2 has a quotation mark/);
  expect(fromText('Tag\tEquipment\tSize\nA\t"\t5 m3/s\nB\t"\t6 m3/s').items).toHaveLength(2);
  const [{ row, doubts }] = fromText('Tag,Equipment,Quote\nA,skid,1,200').items;
  expect([doubts[0].cause, row.details]).toEqual([expect.stringContaining('more cells'), 'Review row 2']);
});

describe('a workbook', () => {
  const number = (value, style) => ({ attributes: `s="${style}"`, content: `<v>${value}</v>` });

  it('gives saved results, rich text, and what number formats say', () => {
    const rich = {
      attributes: 't="inlineStr"',
      content: '<is><r><t>air </t></r><r><t>cooler</t></r><rPh><t>x</t></rPh></is>',
    };
    const rows = [
      ['Tag', 'Equipment', 'Size', 'Quote', 'Quote year'],
      [number(7, 2), rich, { attributes: 's="3"', content: '<f>2*150</f><v>300</v>' }],
      [number(45293, 1), 'skid', '', number(5000, 4), number(44319, 1)],
      ['X-2', 'skid', '', number(125000, 5)],
    ];
    const list = fromBytes(xlsxOf({ rows }, { formats: ['000', '0 "m²"', '#,##0\\ [$€-407]', '#,##0,"k"'] }));
    expect(rowsOf(list)).toEqual([
      { tag: '007', equipment: 'air cooler', size: 300, unit: 'm2' },
      { tag: '2024-01-02', equipment: 'skid', quote: 5000, quoteCurrency: 'EUR', quoteYear: 2021 },
      { tag: 'X-2', equipment: 'skid', quote: 125000 },
    ]);
    expect(notesOf(list)).toMatch(/Row 3: Excel has turned the tag into a date/);
  });

  it.each([
    [{ attributes: 't="e"', content: '<v>#DIV/0!</v>' }, /holds #DIV\/0!/],
    [{ content: '<f>A1</f>' }, /holds #UNCALCULATED!/],
    [number(45413, 1), /into a date/],
  ])('raises a size that is no number', (size, cause) => {
    const list = fromBytes(xlsxOf({ List: [HEADER, ['E-1', 'air cooler', size, 'm2']] }));
    expect(doubtsOf(list).map((doubt) => doubt.cause)).toEqual([expect.stringMatching(cause)]);
  });

  it('fills merged cells down, and imports hidden rows with a warning', () => {
    const rows = [['Plant list'], HEADER, ['E-1', 'air cooler', 300, 'm2', 'SS'], ['E-2', '', 400, 'm2']];
    const list = fromBytes(xlsxOf({ List: { rows, hiddenLines: [4], merges: ['A1:H1', 'B3:B4', 'E3:E4'] } }));
    expect(rowsOf(list)[1]).toMatchObject({ equipment: 'air cooler', size: 400, material: 'stainless steel' });
    expect(notesOf(list)).toMatch(/Hidden in the sheet, but imported: row 4/);
  });

  it('warns of rows in which a cell, or part of its text, is struck out', () => {
    const amended = '<r><rPr><strike/></rPr><t>1</t></r><r><rPr><strike val="0"/></rPr><t>300</t></r>';
    const row = (tag, size) => [tag, 'air cooler', size, 'm2'];
    const parts = workbookParts({
      List: [
        HEADER,
        row('E-1', { attributes: 's="1"', content: '<v>300</v>' }),
        row('E-2', { attributes: 's="2"', content: '<v>300</v>' }),
        row('E-3', { attributes: 't="inlineStr"', content: `<is>${amended}</is>` }),
        [...row('E-4', 300), { attributes: 's="2"', content: '' }],
        row('E-5', 'AMENDED'),
      ],
    });
    parts['xl/sharedStrings.xml'] = strToU8(
      strFromU8(parts['xl/sharedStrings.xml']).replace('<t>AMENDED</t>', amended),
    );
    parts['xl/styles.xml'] = strToU8(
      '<styleSheet><fonts><font/><font><strike val="false"/></font><font><strike/></font></fonts>' +
        '<cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/></cellXfs></styleSheet>',
    );
    expect(notesOf(fromBytes(zipSync(parts)))).toMatch(/Struck out in the sheet, but imported: rows 3, 4, 6\./);
  });

  it('is read from the sheet that holds a list, and names the others', () => {
    const list = fromBytes(
      xlsxOf({ Notes: [['Read me']], Old: { rows: TABLE.slice(0, 2), state: 'hidden' }, List: TABLE }),
    );
    expect(rowsOf(list)).toEqual(CLEAN);
    expect(notesOf(list)).toMatch(/Not read: "Notes" and "Old"[^]*also an equipment list on "Old"/);
  });
});

describe('refusals', () => {
  it.each([
    ['an oversized file', () => new Uint8Array(MAX_FILE_BYTES + 1), /limit is 10 MB/],
    ['an old workbook', () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /\.xls workbook, or has a password/],
    ['another kind of zip file', () => zipSync({ 'content.xml': strToU8('<a/>') }), /not an \.xlsx/],
    ['half a workbook', () => xlsxOf({ List: TABLE }).slice(0, 900), /damaged/],
    ['a picture', () => Uint8Array.from({ length: 300 }, (_, index) => index % 31), /neither text nor a workbook/],
    ['an empty file', () => new Uint8Array(), /empty/],
    ['too many items', () => strToU8(`Equipment,Size\n${'fan,5 m3/s\n'.repeat(5001)}`), /limit is 5000/],
    ['far too many rows', () => strToU8(`Equipment,Size\n${'a,b\n'.repeat(500_000)}`), /limit is 5000/],
    [
      'a second list under the first',
      () => strToU8(`${CSV}\n\nTag,Type,Flow (m3/h)\nP-1,gear pump,3`),
      /Row 6 starts a second list/,
    ],
  ])('names the cause for %s', (_, bytes, message) => expect(() => fromBytes(bytes())).toThrow(message));

  it('holds a workbook to the limit, and to the size that it states', () => {
    const stating = (size, level) => {
      const sheet = 'xl/worksheets/0.xml';
      const bytes = Buffer.from(
        zipSync({ ...workbookParts({ List: TABLE }), [sheet]: [new Uint8Array(1e6), { level }] }),
      );
      // In the directory at the file's end, the unpacked size stands 22 bytes before the name.
      bytes.writeUInt32LE(size, bytes.lastIndexOf(sheet) - 22);
      return bytes;
    };
    expect(() => readListFile(stating(MAX_UNPACKED_BYTES + 1, 0))).toThrow(/unpacks to over 60 MB/);
    expect(() => readListFile(stating(1000, 6))).toThrow(/more than its stated size/);
  });

  it('gives a message, never a crash, for a file with a changed byte', () => {
    const files = [zipSync(workbookParts({ List: TABLE }), { level: 0 }), xlsxOf({ List: TABLE }), strToU8(CSV)];
    const changed = fc.property(fc.constantFrom(...files), fc.nat(), fc.nat(255), (file, place, byte) => {
      const bytes = file.slice();
      bytes[place % bytes.length] = byte;
      const result = attempt(() => fromBytes(bytes));
      expect(result instanceof InputError || result.items.length <= BODY.length + 1).toBe(true);
    });
    fc.assert(changed, { seed: 3, numRuns: 300 });
  });
});

describe('the command', () => {
  const folder = mkdtempSync(join(tmpdir(), 'scent-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it('asks which of two lists is meant, and tells what it left', async () => {
    const file = join(folder, 'plant.xlsx');
    writeFileSync(file, xlsxOf({ North: TABLE, South: [...TABLE.slice(0, 2), ['P-1', 'pump', 5, 'kW']] }));
    await expect(readList(file)).rejects.toThrow(/"North" and "South" each hold a list.*#North/);
    await expect(readList(`${file}#West`)).rejects.toThrow(/Unknown sheet "West"/);
    const told = [];
    const rows = await readList(`${file}#south`, (line) => told.push(line));
    expect(rows[1]).toMatchObject({
      line: 3,
      refusal: expect.stringMatching(/"pump".*Did you mean "centrifugal pump"/),
    });
    expect(told).toContain('Warning: There is also an equipment list on "North".');
  });

  it('refuses an oversized or missing file', async () => {
    const file = join(folder, 'large.csv');
    writeFileSync(file, new Uint8Array(MAX_FILE_BYTES + 5));
    await expect(readList(file)).rejects.toThrow(/large\.csv: It is too large/);
    await expect(readList(join(folder, 'none.csv'))).rejects.toThrow(/Cannot read/);
  });
});
