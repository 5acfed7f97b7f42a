import * as vscode from 'vscode';

/** A virtual file system of one folder. */
export class MemoryFiles implements vscode.FileSystemProvider {
  /** A write then stops half way. */
  isFull = false;
  readonly onDidChangeFile = new vscode.EventEmitter<vscode.FileChangeEvent[]>().event;

  constructor(readonly texts: Record<string, string>) {}

  watch(): vscode.Disposable {
    return new vscode.Disposable(() => {});
  }

  stat(uri: vscode.Uri): vscode.FileStat {
    if (uri.path === '/') return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    return { type: vscode.FileType.File, ctime: 0, mtime: 0, size: this.readFile(uri).length };
  }

  readDirectory(): [string, vscode.FileType][] {
    return Object.keys(this.texts).map((path) => [path.slice(1), vscode.FileType.File]);
  }

  createDirectory(uri: vscode.Uri): void {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  readFile(uri: vscode.Uri): Uint8Array {
    if (!(uri.path in this.texts)) throw vscode.FileSystemError.FileNotFound(uri);
    return Buffer.from(this.texts[uri.path]);
  }

  writeFile(uri: vscode.Uri, bytes: Uint8Array): void {
    this.texts[uri.path] = Buffer.from(this.isFull ? bytes.subarray(0, 9) : bytes).toString();
    if (this.isFull) throw vscode.FileSystemError.Unavailable('there is no room');
  }

  delete(uri: vscode.Uri): void {
    delete this.texts[uri.path];
  }

  rename(from: vscode.Uri, to: vscode.Uri): void {
    this.texts[to.path] = this.texts[from.path];
    this.delete(from);
  }
}
