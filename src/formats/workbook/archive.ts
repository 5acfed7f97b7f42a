// Opens an Excel workbook: a zip archive of XML parts, which say where its sheets are and what they share.
//
// The libraries that read workbooks for a browser hand over finished values. They hide what a table's reader must know: that a
// formula has no value, that a cell is an error or is merged, or that a sheet is hidden. They also set no limits. So the parts
// are read here, with the same XML cursor as GraphML, and only those that are needed are unpacked.
import { InputError } from '../../base/inputError';
import { quoted, Text } from '../bytes/text';
import { LIMITS } from '../limits';
import { Xml } from '../nested/xml';
import { type TimeStyle, timeStyleOf } from './times';

export interface SheetEntry {
  readonly name: string;
  readonly isHidden: boolean;
  /** The part that holds its cells. A chart on a sheet of its own has none. */
  readonly part?: string;
}

interface Relation {
  readonly type: string;
  readonly part: string;
}

type Unzip = typeof import('fflate').unzipSync;

export class Archive {
  readonly sheets: SheetEntry[] = [];
  /** Dates count from 1904, as in old workbooks from a Mac. */
  isFrom1904 = false;
  /** The program that wrote it asks for all formulas to be calculated when it is opened. */
  isUncalculated = false;
  private readonly relations: ReadonlyMap<string, Relation>;
  private readonly unpacked = new Set<string>();
  private unpackedBytes = 0;

  static async open(bytes: Uint8Array): Promise<Archive> {
    return new Archive(bytes, (await import('fflate')).unzipSync);
  }

  private constructor(
    private readonly bytes: Uint8Array,
    private readonly unzip: Unzip,
  ) {
    const main =
      [...this.relationsOf('').values()].find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
    this.relations = this.relationsOf(main);
    const isWorkbook = this.read(main, (xml) => {
      while (xml.advance()) this.readMain(xml);
      return this.sheets.length > 0;
    });
    if (!isWorkbook)
      throw new InputError('this is a zip archive, but no .xlsx workbook; unpack it, or save the sheet as CSV');
  }

  /** The texts that cells refer to by number. */
  sharedStrings(): string[] {
    const strings: string[] = [];
    this.read(this.partOf('sharedStrings'), (xml) => {
      while (xml.advance()) {
        if (xml.name === 'si') strings.push('');
        else if (isText(xml)) strings[strings.length - 1] += textOf(xml);
      }
    });
    return strings;
  }

  /** For each style of cell, how it shows a number as a time, if it does. */
  timeStyles(): (TimeStyle | undefined)[] {
    const codes = new Map<number, string>();
    const styles: (TimeStyle | undefined)[] = [];
    this.read(this.partOf('styles'), (xml) => {
      while (xml.advance()) {
        const id = Number(xml.attribute('numFmtId'));
        if (xml.parent === 'numFmts') codes.set(id, xml.attribute('formatCode') ?? '');
        else if (xml.parent === 'cellXfs') styles.push(timeStyleOf(id, codes.get(id)));
      }
    });
    return styles;
  }

  /** Gives nothing if there is no such part. A fault in its XML is damage, since no person has written that. */
  read<Outcome>(part: string | undefined, reader: (xml: Xml) => Outcome): Outcome | undefined {
    try {
      const bytes = part === undefined || !/\.(xml|rels)$/i.test(part) ? undefined : this.unpack(part);
      return bytes && reader(new Xml(new Text(bytes)));
    } catch (error) {
      if (error instanceof InputError && error.line === undefined) throw error;
      const cause = error instanceof InputError ? error.reason : (error as Error).message;
      throw new InputError(`the workbook is damaged or cut short (${quoted(cause)})`);
    }
  }

  private readMain(xml: Xml): void {
    const isOn = (name: string): boolean => /^(1|true)$/.test(xml.attribute(name) ?? '');
    if (xml.name === 'workbookPr') this.isFrom1904 ||= isOn('date1904');
    else if (xml.name === 'calcPr') this.isUncalculated = isOn('fullCalcOnLoad');
    else if (xml.name === 'sheet' && xml.parent === 'sheets') {
      const relation = this.relations.get(xml.attributeInAnyNamespace('id') ?? '');
      const isHidden = (xml.attribute('state') ?? 'visible') !== 'visible';
      const part = relation?.type === 'worksheet' ? relation.part : undefined;
      this.sheets.push({ name: xml.attribute('name') ?? '', isHidden, part });
    }
  }

  private partOf(type: string): string | undefined {
    return [...this.relations.values()].find((relation) => relation.type === type)?.part;
  }

  private relationsOf(part: string): Map<string, Relation> {
    const relations = new Map<string, Relation>();
    this.read(part.replace(/[^/]*$/, '_rels/$&.rels'), (xml) => {
      while (xml.advance()) {
        const [id = '', type = '', target] = ['Id', 'Type', 'Target'].map((name) => xml.attribute(name));
        if (target === undefined) continue;
        const { pathname } = new URL(target, `zip:/${part}`);
        relations.set(id, { type: type.replace(/.*\//, ''), part: decodeURIComponent(pathname.slice(1)) });
      }
    });
    return relations;
  }

  private unpack(part: string): Uint8Array | undefined {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (name.replaceAll('\\', '/').toLowerCase() !== part.toLowerCase()) return false;
      if (!this.unpacked.has(name)) this.unpackedBytes += originalSize;
      this.unpacked.add(name);
      if (this.unpackedBytes <= LIMITS.workbookBytes) return true;
      throw tooLarge(`unpacks to more than the limit of ${LIMITS.workbookBytes / 2 ** 20} MiB`);
    };
    return Object.values(this.unzip(this.bytes, { filter }))[0];
  }
}

export function tooLarge(what: string): InputError {
  return new InputError(`the workbook ${what}; save the sheet as CSV`);
}

/** A cell's text may come in several runs. Those that spell out how it is pronounced are no part of it. */
export function isText(xml: Xml): boolean {
  return xml.name === 't' && xml.parent !== 'rPh';
}

/** A character that XML cannot hold is written as _x000D_. */
export function textOf(xml: Xml): string {
  return xml.wholeContent().replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
