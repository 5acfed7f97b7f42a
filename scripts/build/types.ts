// Writes the library's type declarations: those of src/index.ts and of the files that they mention, and no others.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const TYPES = 'dist/types';

export function buildTypes(): void {
  rmSync(TYPES, { recursive: true, force: true });
  const sources = new Set(['src/index.ts']);
  for (const source of sources) {
    const declarations = declarationsOf(source);
    for (const { fileName } of ts.preProcessFile(declarations).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new Error(`The public types in ${source} need ${fileName}, which users lack.`);
      const path = posix.join(posix.dirname(source), fileName);
      sources.add(existsSync(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`);
    }
    const target = posix.join(TYPES, posix.relative('src', source)).replace(/\.ts$/, '.d.ts');
    mkdirSync(posix.dirname(target), { recursive: true });
    writeFileSync(target, declarations);
  }
  writeFileSync('dist/index.d.mts', "export * from './types/index.js';\n");
}

/** A file at a time takes milliseconds, where the type checker would add seconds to every build. */
function declarationsOf(fileName: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
    compilerOptions: { strict: true, stripInternal: true },
    reportDiagnostics: true,
  });
  const faults = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (faults.length > 0)
    throw new Error(`${fileName} has public types that are not written out:\n${faults.join('\n')}`);
  return outputText;
}
