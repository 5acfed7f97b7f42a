// Checkpoints and the files of a cluster folder are two lines of JSON: a header with a checksum, and the contents.

import type { GenericSchema } from 'valibot';
import { platform } from '#platform';
import { hexOf } from '../base/bytes';
import { InputError } from '../base/inputError';
import { files } from './files';

export class ChecksummedFormat<Contents> {
  private readonly opening: string;

  constructor(
    /** Names the format in the header and in messages. */
    private readonly noun: string,
    /** The latest version. Each adds only optional fields, so one schema reads them all. */
    private readonly version: number,
    /** Writing needs no schema, so it is loaded only when a file is read. */
    private readonly loadSchema: () => Promise<GenericSchema<Contents>>,
  ) {
    this.opening = `{"format":"ariadne-${noun.replaceAll(' ', '-')}",`;
  }

  encode(contents: Contents): string {
    // An estimate may overflow, and JSON would make null of it.
    const body = JSON.stringify(contents, (_, value) =>
      value === Number.POSITIVE_INFINITY ? Number.MAX_VALUE : value,
    );
    return `${this.opening}"version":${this.version},"sha256":"${checksumOf(body)}"}\n${body}\n`;
  }

  /** Rejects with an `InputError` that says what is wrong. */
  async decode(data: string | Uint8Array): Promise<Contents> {
    const { noun, opening } = this;
    const damaged = (cause: string): InputError => new InputError(`the ${noun} is damaged: ${cause}`);
    const start = typeof data === 'string' ? data : String.fromCharCode(...data.subarray(0, opening.length));
    if (opening.startsWith(start) && data.length <= opening.length) throw damaged('it is empty or cut short');
    if (!start.startsWith(opening)) throw new InputError(`this is not an Ariadne ${noun}`);
    const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
    const [first, body = '', ...rest] = text.trimEnd().split(/\r?\n/);
    const { version, sha256 } = objectIn(first) ?? {};
    if (!Number.isSafeInteger(version)) throw damaged('its first line cannot be read');
    if (Number(version) < 1 || Number(version) > this.version) {
      throw new InputError(`the ${noun} has version ${version}, and this release reads up to ${this.version}`);
    }
    if (rest.length > 0 || sha256 !== checksumOf(body)) throw damaged('its checksum does not match');
    const contents = objectIn(body);
    if (!contents) throw damaged('its second line is not a JSON object');
    const { checked } = await import('../solve/storedFields');
    return checked(await this.loadSchema(), contents, damaged);
  }

  save(path: string, contents: Contents): Promise<void> {
    return files().write(path, this.encode(contents));
  }

  /** Resolves to nothing if there is no such file. Every other fault is an `InputError` that names it. */
  async load(path: string): Promise<Contents | undefined> {
    const bytes = await files().readIfPresent(path);
    try {
      return bytes && (await this.decode(bytes));
    } catch (error) {
      throw error instanceof InputError ? error.inFile(path) : error;
    }
  }
}

function checksumOf(body: string): string {
  return hexOf(platform.sha256(body));
}

function objectIn(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}
