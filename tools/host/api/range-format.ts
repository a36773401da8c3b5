import {
  BorderStyleTypes,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type IBorderData,
  type IStyleData,
} from '@univerjs/core';
import { between, colour, flag, mapped, oneOf, refuse, textUpTo, whole } from '../checks';
import { extend, HostObject, recorded, type Settings } from '../office/object';
import { height, mapCells, width, within, type Area } from '../sheet/area';
import type { Book } from '../sheet/book';
import { applyStyle } from '../sheet/cells';

const PIXELS_PER_POINT = 4 / 3;
const INDENT_PIXELS = 9;
const HORIZONTAL = {
  General: HorizontalAlign.UNSPECIFIED,
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
  Justify: HorizontalAlign.JUSTIFIED,
};
const VERTICAL = { Bottom: VerticalAlign.BOTTOM, Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };
const WEIGHTS = {
  Hairline: BorderStyleTypes.HAIR,
  Thin: BorderStyleTypes.THIN,
  Medium: BorderStyleTypes.MEDIUM,
  Thick: BorderStyleTypes.THICK,
};
const LINES = {
  None: BorderStyleTypes.NONE,
  Continuous: BorderStyleTypes.THIN,
  Dash: BorderStyleTypes.DASHED,
  DashDot: BorderStyleTypes.DASH_DOT,
  Dot: BorderStyleTypes.DOTTED,
  Double: BorderStyleTypes.DOUBLE,
};

/** How a property of the API is written to a style of Univer, and read from it. */
type Property = [write: (value: unknown) => IStyleData, read: (style: IStyleData) => unknown];

const bit = (value: unknown): 0 | 1 => (flag(value) ? 1 : 0);
const nameOf = (names: Record<string, number>, value: unknown): string | undefined =>
  Object.keys(names).find((name) => names[name] === value) ?? Object.keys(names)[0];

const FONT: Record<string, Property> = {
  bold: [(value) => ({ bl: bit(value) }), (style) => style.bl === 1],
  italic: [(value) => ({ it: bit(value) }), (style) => style.it === 1],
  strikethrough: [(value) => ({ st: { s: bit(value) } }), (style) => style.st?.s === 1],
  underline: [
    (value) => ({ ul: { s: mapped({ None: 0, Single: 1 })(value) } }),
    (style) => (style.ul?.s ? 'Single' : 'None'),
  ],
  color: [(value) => ({ cl: { rgb: colour(value) } }), (style) => style.cl?.rgb ?? '#000000'],
  size: [(value) => ({ fs: between(1, 409)(value) }), (style) => style.fs ?? 11],
  name: [(value) => ({ ff: textUpTo(31)(value) }), (style) => style.ff ?? 'Calibri'],
};
const FILL: Record<string, Property> = {
  color: [(value) => ({ bg: { rgb: colour(value) } }), (style) => style.bg?.rgb ?? '#FFFFFF'],
};
const LAYOUT: Record<string, Property> = {
  horizontalAlignment: [(value) => ({ ht: mapped(HORIZONTAL)(value) }), (style) => nameOf(HORIZONTAL, style.ht)],
  verticalAlignment: [(value) => ({ vt: mapped(VERTICAL)(value) }), (style) => nameOf(VERTICAL, style.vt)],
  wrapText: [
    (value) => ({ tb: flag(value) ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    (style) => style.tb === WrapStrategy.WRAP,
  ],
  indentLevel: [
    (value) => ({ pd: { l: 2 + whole(0, 250)(value) * INDENT_PIXELS } }),
    (style) => Math.floor((style.pd?.l ?? 0) / INDENT_PIXELS),
  ],
};

function fitRowsLater(book: Book, area: Area): void {
  const rows = book.track(area);
  book.defer(rows, (view) => {
    const now = rows();
    if (now) view.fitRows(now);
  });
}

/** Reading gives the format of the top left cell; for strikethrough, null where the cells differ, as in Excel. */
function styled(type: string, properties: Record<string, Property>, book: Book, area: () => Area): HostObject {
  const object = new HostObject(type);
  for (const [name, [write, read]] of Object.entries(properties)) {
    object.set[name] = (value) => {
      applyStyle(book, area(), write(value));
      if (name === 'wrapText' || name === 'size') fitRowsLater(book, area());
    };
    object.get[name] = () => {
      book.flush();
      const { sheetId, startRow, startColumn, endRow, endColumn } = book.fit(area());
      const model = book.model(sheetId);
      const first = read(model.getComposedCellStyle(startRow, startColumn));
      if (name !== 'strikethrough') return first;
      for (let row = startRow; row <= endRow; row++)
        for (let column = startColumn; column <= endColumn; column++)
          if (read(model.getComposedCellStyle(row, column)) !== first) return null;
      return first;
    };
  }
  return object;
}

const EDGES: Record<string, (area: Area) => [keyof IBorderData, Area | false]> = {
  EdgeTop: (area) => ['t', { ...area, endRow: area.startRow }],
  EdgeBottom: (area) => ['b', { ...area, startRow: area.endRow }],
  EdgeLeft: (area) => ['l', { ...area, endColumn: area.startColumn }],
  EdgeRight: (area) => ['r', { ...area, startColumn: area.endColumn }],
  InsideHorizontal: (area) => ['b', height(area) > 1 && within(area, 0, 0, height(area) - 1, width(area))],
  InsideVertical: (area) => ['r', width(area) > 1 && within(area, 0, 0, height(area), width(area) - 1)],
};

function borders(book: Book, area: () => Area): HostObject {
  const known = new Map<unknown, Settings>();
  const getItem = (edge: unknown): HostObject => {
    const [side, cells] = mapped(EDGES)(edge)(area());
    const line = known.get(edge) ?? { style: 'Continuous', weight: 'Thin', color: '#000000' };
    known.set(edge, line);
    const schema = { style: oneOf(...Object.keys(LINES)), weight: oneOf(...Object.keys(WEIGHTS)), color: colour };
    return recorded('RangeBorder', schema, line, () => {
      const s = line.style === 'Continuous' ? mapped(WEIGHTS)(line.weight) : mapped(LINES)(line.style);
      if (cells) applyStyle(book, cells, { bd: { [side]: s ? { s, cl: { rgb: line.color } } : null } });
    });
  };
  return new HostObject('RangeBorderCollection', { call: { getItem } });
}

const SIDES = { top: 't', bottom: 'b', left: 'l', right: 'r' } as const;

/** The parts of `all` that `wanted` asks for with `true`. */
function picked(all: object, wanted: unknown): Settings {
  return Object.fromEntries(
    Object.entries(wanted ?? {}).map(([name, part]) => {
      if (!(name in all)) refuse(`The stand-in host has no cell property ${name}.`, 'ApiNotFound');
      const value: unknown = Reflect.get(all, name);
      if (name === 'borders')
        return [
          name,
          Object.fromEntries(Object.entries(value as object).map(([side, line]) => [side, picked(line, part)])),
        ];
      return [name, part === true ? value : picked(value as object, part)];
    }),
  );
}

export function cellProperties(book: Book, area: Area, wanted: unknown): Settings[][] {
  book.flush();
  return mapCells(area, (row, column) => {
    const style = book.model(area.sheetId).getComposedCellStyle(row, column);
    const read = (properties: Record<string, Property>): Settings =>
      Object.fromEntries(Object.entries(properties).map(([name, [, get]]) => [name, get(style)]));
    const borders = Object.entries(SIDES).map(([side, key]) => {
      const line = style.bd?.[key];
      return [side, { style: line ? 'Continuous' : 'None', color: line?.cl.rgb ?? '#000000' }];
    });
    return picked(
      { format: { ...read(LAYOUT), font: read(FONT), fill: read(FILL), borders: Object.fromEntries(borders) } },
      wanted,
    );
  });
}

export function rangeFormat(book: Book, area: () => Area): HostObject {
  const { sheetId } = area();
  const pixels = (points: unknown, limit: number): number => between(0, limit)(points) * PIXELS_PER_POINT;
  return extend(styled('RangeFormat', LAYOUT, book, area), {
    get: {
      columnWidth: () => book.model(sheetId).getColumnWidth(area().startColumn) / PIXELS_PER_POINT,
      rowHeight: () => book.model(sheetId).getRowHeight(area().startRow) / PIXELS_PER_POINT,
    },
    set: {
      columnWidth: (points) =>
        book.sheet(sheetId).setColumnWidths(area().startColumn, width(book.fit(area())), pixels(points, 1342)),
      rowHeight: (points) =>
        book.sheet(sheetId).setRowHeightsForced(area().startRow, height(book.fit(area())), pixels(points, 409)),
    },
    child: {
      font: () => styled('RangeFont', FONT, book, area),
      fill: () =>
        extend(styled('RangeFill', FILL, book, area), {
          call: { clear: () => applyStyle(book, area(), { bg: null }) },
        }),
      borders: () => borders(book, area),
    },
    call: {
      autofitRows: () => {
        book.sheet(sheetId).setRowAutoHeight(area().startRow, height(book.fit(area())));
        fitRowsLater(book, area());
      },
    },
  });
}
