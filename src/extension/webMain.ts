// The entry point of the extension in a browser, which can get the workers' scripts only through the editor.
import * as vscode from 'vscode';
import { provideAssets } from '../platform/web/workers';
import { activate as activateAnywhere } from './main';

export { deactivate } from './main';

export function activate(context: vscode.ExtensionContext): void {
  provideAssets(async (name) => {
    const file = name === 'highs.wasm' ? name : `web/${name}`;
    return vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', file));
  });
  activateAnywhere(context);
}
