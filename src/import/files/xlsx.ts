import { InputError } from '../../core/errors';
import type { Grid } from '../grid';
import { tooMany } from './limits';
import { unzipParts } from './unzip';
import { readSheet, strikes, stringReader, type Style, type Text } from './xlsx-sheet';
import { elementsOf, isTrue, visitXml } from './xml';

const isNeeded = (name: string): boolean =>
  /\.(xml|rels)$/i.test(name) &&
  !/pivot|externalLink|drawing|chart|theme|calcChain|comment|customXml|docProps/i.test(name);

/** The built-in formats that are dates or times (ECMA-376, part 1, 18.8.30). */
const isDateFormat = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
const DAYS_TO_1904 = 1462;
const MOST_SHEETS = 200;

function stylesIn(bytes: Uint8Array | undefined): Style[] {
  const codes = new Map<string | undefined, string | undefined>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let within = '';
  visitXml(bytes, {
    open: (name, attributes) => {
      const { numFmtId: id, formatCode, fontId = 0 } = attributes;
      if (name === 'numFmts' || name === 'fonts' || name === 'cellXfs') within = name;
      else if (name === 'numFmt' && within === 'numFmts') codes.set(id, formatCode);
      else if (name === 'font' && within === 'fonts') struckFonts.push(false);
      else if (within === 'fonts' && strikes(name, attributes)) struckFonts[struckFonts.length - 1] = true;
      else if (name === 'xf' && within === 'cellXfs') {
        const format = codes.get(id) ?? (isDateFormat(Number(id)) ? 'd' : '');
        styles.push({ format, struck: struckFonts[Number(fontId)] ?? false });
      }
    },
    close: (name) => void (name === within && (within = '')),
  });
  return styles;
}

function stringsIn(bytes: Uint8Array | undefined): Text[] {
  const [strings, reader] = [[] as Text[], stringReader()];
  visitXml(bytes, {
    open: reader.open,
    close: (name, text) => (name === 'si' ? void strings.push(reader.take()) : reader.close(name, text)),
  });
  return strings;
}

/** The worksheets of an .xlsx or .xlsm file, with the values that were saved. No formula or macro is run. */
export function gridsOfXlsx(bytes: Uint8Array): Grid[] {
  const parts = new Map(
    [...unzipParts(bytes, isNeeded)].map(([name, content]) => [name.replace(/\\/g, '/').toLowerCase(), content]),
  );
  const linksOf = (path: string): { id?: string; type: string; path: string }[] => {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    return elementsOf(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), 'Relationship').map(
      ({ Id, Type = '', Target = '' }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf('/') + 1),
        path: (Target.startsWith('/') ? Target.slice(1) : folder + Target)
          .replace(/[^/]+\/\.\.\/|^\.\//g, '')
          .toLowerCase(),
      }),
    );
  };
  const main = linksOf('').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const sheets = elementsOf(parts.get(main), 'sheet');
  if (sheets.length === 0) throw new InputError('It is not an .xlsx workbook. Save the list as .xlsx or CSV.');
  if (sheets.length > MOST_SHEETS) throw tooMany('sheets');
  const links = linksOf(main);
  const linked = (type: string): Uint8Array | undefined =>
    parts.get(links.find((link) => link.type === type)?.path ?? '');
  const shared = {
    strings: stringsIn(linked('sharedStrings') ?? parts.get('xl/sharedstrings.xml')),
    styles: stylesIn(linked('styles')),
    dateShift: isTrue(elementsOf(parts.get(main), 'workbookPr')[0]?.date1904) ? DAYS_TO_1904 : 0,
  };
  return sheets.flatMap((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    const path = links.find((link) => link.id === id && link.type === 'worksheet')?.path ?? '';
    const content = parts.get(path);
    // A part is read once, however many sheets point to it.
    parts.delete(path);
    return content
      ? { ...readSheet(content, shared), name: sheet.name, hidden: /hidden/i.test(sheet.state ?? '') }
      : [];
  });
}
