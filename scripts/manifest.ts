// A folder of benchmark graphs may describe itself in manifest.tsv: file, format, vertices, edges, omega, status.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatOfName } from '../src/formats/names';

export interface Entry {
  /** Relative to the folder. */
  readonly file: string;
  readonly complement: boolean;
  readonly weighted: boolean;
  readonly known?: {
    readonly vertices: number;
    readonly edges: number;
    /** The optimum if `isProved`, and otherwise the best value known. */
    readonly value: number;
    readonly isProved: boolean;
  };
}

export function readTable(path: string): Record<string, string>[] {
  const [names, ...rows] = readFileSync(path, 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(names.map((name, column) => [name, cells[column]])));
}

/** The manifest's graphs or, without one, every file that is named like a graph. */
export function entriesOf(folder: string): Entry[] {
  const manifest = join(folder, 'manifest.tsv');
  if (!existsSync(manifest)) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    return files
      .filter((file) => formatOfName(file) !== undefined)
      .map((file) => ({ file, complement: /\.mis\b/.test(file), weighted: /\.wclq\b/.test(file) }));
  }
  return readTable(manifest).map(({ file, format, vertices, edges, omega, status }) => ({
    file,
    complement: format === 'dimacs-mis',
    weighted: format === 'dimacs-weighted',
    known: { vertices: Number(vertices), edges: Number(edges), value: Number(omega), isProved: status === 'proved' },
  }));
}

/** The graphs of the colouring benchmarks, under `color/`, whose clique number is proved. */
export function provedColourGraphs(folder: string): { file: string; vertices: number; omega: number }[] {
  return entriesOf(folder).flatMap(({ file, known }) =>
    file.startsWith('color/') && known?.isProved ? { file, vertices: known.vertices, omega: known.value } : [],
  );
}
