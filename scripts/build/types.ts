// Writes the library's type declarations: those of src/index.ts and of the files that they mention, and no others.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { importsOf } from './imports';

const TYPES = 'dist/types';
/** Checking is left to `npm run typecheck`: it would add seconds to every build. */
const OPTIONS: ts.CompilerOptions = {
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  noCheck: true,
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts'],
  types: [],
};

export function buildTypes(): void {
  rmSync(TYPES, { recursive: true, force: true });
  const sources = new Set(['src/index.ts']);
  const program = ts.createProgram([...sources], OPTIONS);
  for (const source of sources) {
    const declarations = declarationsOf(program, source);
    for (const { text: fileName } of importsOf(ts.createSourceFile(source, declarations, ts.ScriptTarget.Latest))) {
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

function declarationsOf(program: ts.Program, source: string): string {
  let declarations = '';
  const { diagnostics } = program.emit(program.getSourceFile(source), (_name, text) => {
    declarations = text;
  });
  const faults = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (faults.length > 0) throw new Error(`The public types in ${source} cannot be written:\n${faults.join('\n')}`);
  return declarations;
}
