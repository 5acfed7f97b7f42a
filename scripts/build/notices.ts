// Writes the licence notices of the packages whose code is in dist/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const NOTICES = 'dist/THIRD-PARTY-NOTICES.txt';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const ISC = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby
granted, provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN
AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR
PERFORMANCE OF THIS SOFTWARE.`;

/** Some packages hold copies of other packages, which their own licence files do not mention. */
const COPIED_PACKAGES: Record<string, readonly string[]> = {
  'node_modules/ml-matrix': ['is-any-array', 'ml-array-max', 'ml-array-min', 'ml-array-rescale'],
};

/** These are compiled into HiGHS's WebAssembly, or are its loader. All have the MIT licence. */
const WITHIN_HIGHS = {
  "Emscripten's runtime": '2010-2014 Emscripten authors',
  'musl libc': '2005-2020 Rich Felker, et al.',
  'The LP file reader': '2020 Michael Feldmeier',
  'cuPDLP-C': '2023 COPT-Public',
};

export function writeNotices(bundledFiles: readonly string[]): void {
  const folders = bundledFiles.flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const copied = folders.flatMap((folder) => COPIED_PACKAGES[folder] ?? []).map((name) => `node_modules/${name}`);
  // The compiler's standard library is part of every kernel.
  const notices = [...new Set([...folders, ...copied, 'node_modules/assemblyscript'])].sort().map(noticeOf);
  for (const [part, holder] of Object.entries(WITHIN_HIGHS))
    notices.push(`${part}, within highs (MIT)\n\nCopyright (c) ${holder}\n\n${mitTerms()}`);
  const heading = 'Ariadne includes code from the packages below, under their own licences.';
  writeFileSync(NOTICES, `${[heading, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}

function noticeOf(folder: string): string {
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((name) => /^(licen[cs]e|notice|copying)/i.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim());
  const title = `${manifest.name} ${manifest.version} (${manifest.license})`;
  return [title, ...(texts.length > 0 ? texts : [declaredLicence(manifest)])].join('\n\n');
}

/** Some packages name their licence but ship no copy of it. */
function declaredLicence({ name, license, author }: Manifest): string {
  const text = { ISC, MIT: mitTerms() }[license ?? ''];
  const holder = typeof author === 'string' ? author : author?.name;
  if (!text || !holder) throw new Error(`${name} is bundled, but ships no licence text.`);
  return `Copyright (c) ${holder}\n\n${text}`;
}

function mitTerms(): string {
  const ours = readFileSync('LICENSE', 'utf8');
  return ours.slice(ours.indexOf('Permission')).trim();
}
