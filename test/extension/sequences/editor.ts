// The extension's commands, store and storage, on files in memory and with its jobs on this thread. Only what belongs to
// VS Code is stood in for; sequences.test.ts puts these parts in its place. test/editor drives the real one.
import { InputError } from '../../../src/base/inputError';

export const files = new Map<string, string>();
/** What the last export has written, and the warnings that came with it. */
export const outbox = { text: undefined, warnings: [] };

class EventEmitter {
  listeners = new Set();
  event = (listener) => {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  };
  fire(value) {
    for (const listener of [...this.listeners]) listener(value);
  }
}

class Uri {
  scheme = 'memory';
  constructor(readonly path) {}
  static parse = (text) => new Uri(text.replace('memory:', ''));
  static joinPath = ({ path }, step) => new Uri(step === '..' ? path.replace(/\/[^/]*$/, '') : `${path}/${step}`);
  with = ({ path }) => new Uri(path);
  toString = () => `memory:${this.path}`;
}

class Disposable {
  constructor(readonly dispose) {}
  static from = (...all) => new Disposable(() => all.map((each) => each.dispose()));
}

export const edits = new EventEmitter();
export const renames = new EventEmitter();
const never = new EventEmitter().event;
const stampOf = (text) => [...text].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 1e9, 0);

export const vscode = {
  EventEmitter,
  Uri,
  Disposable,
  RelativePattern: class {},
  FileSystemError: class {},
  FileType: { File: 1, Directory: 2 },
  window: {
    tabGroups: { all: [], onDidChangeTabs: never },
    showInformationMessage() {},
    showWarningMessage: (text) => outbox.warnings.push(text),
  },
  workspace: {
    textDocuments: [],
    getConfiguration: () => ({ get: (name) => (name === 'threads' ? 1 : undefined) }),
    onDidChangeTextDocument: edits.event,
    onDidRenameFiles: renames.event,
    onDidOpenTextDocument: never,
    onDidCloseTextDocument: never,
    createFileSystemWatcher: () => ({ onDidChange: never, onDidCreate: never, onDidDelete: never, dispose() {} }),
    fs: {
      isWritableFileSystem: () => true,
      stat: async ({ path }) => ({ type: 1, mtime: stampOf(textOf(path)), size: textOf(path).length }),
      readFile: async ({ path }) => Buffer.from(textOf(path)),
    },
  },
};

function textOf(path) {
  if (!files.has(path)) throw new InputError('there is no such file');
  return files.get(path);
}

/** A worker thread that is none. Its messages are copied and come later, as a real one's do. */
export function threadOf(jobs) {
  return class WorkerThread {
    controller = new AbortController();
    rejects = new Set();
    isIdle = false;
    call(job, input, onUpdate) {
      const { signal } = this.controller;
      return new Promise((resolve, reject) => {
        this.rejects.add(reject);
        const later = (deliver) => (value) => {
          const copy = value instanceof Error ? value : structuredClone(value);
          setImmediate(() => this.rejects.has(reject) && deliver(copy));
        };
        Promise.resolve()
          .then(() => jobs[job](structuredClone(input), { signal, report: later(onUpdate) }))
          .then(later(resolve), later(reject));
      });
    }
    abort = () => this.controller.abort();
    end() {
      this.abort();
      for (const reject of this.rejects) reject(new Error('it was stopped'));
      this.rejects.clear();
    }
  };
}

export function memoryFolder() {
  const texts = new Map();
  return {
    texts,
    read: async (name) => Buffer.from(texts.get(name)),
    write: async (name, text) => void texts.set(name, text),
    list: async () => [...texts.keys()],
    modifiedAt: async () => 0,
    remove: async (name) => void texts.delete(name),
  };
}

export function memento() {
  const values = new Map();
  return {
    keys: () => [...values.keys()],
    get: (key, usual) => values.get(key) ?? usual,
    update: async (key, value) => void values.set(key, value),
  };
}
