import type { Connection, Diagnostic } from 'vscode-languageserver';
import { describeFailure } from '../../findings/diagnostic.ts';
import { DiskWatcher } from '../disk-watcher.ts';
import { diagnosticsOf } from './diagnostics.ts';
import type { Folder } from './folder.ts';

/** Long enough to take a burst of keys as one edit. */
const TYPING_PAUSE_MS = 120;

/** Keeps the editor's diagnostics of one folder up to date, and sends only the files whose diagnostics changed. */
export class Publisher {
  private readonly connection: Connection;
  private readonly folder: Folder;
  private readonly afterChange: () => void;
  private readonly watcher: DiskWatcher;
  private sent = new Map<string, { readonly uri: string; readonly text: string }>();
  private findings: unknown;
  private failure: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(connection: Connection, folder: Folder, afterChange: () => void) {
    this.connection = connection;
    this.folder = folder;
    this.afterChange = afterChange;
    this.watcher = new DiskWatcher(folder.session, () => void this.publish());
  }

  schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.publish(), TYPING_PAUSE_MS);
  }

  close(): void {
    clearTimeout(this.timer);
    this.watcher.close();
    this.send(new Map());
    this.isClosed = true;
  }

  private async publish(): Promise<void> {
    try {
      await this.folder.session.read((result) => {
        if (result.findings === this.findings) return;
        this.findings = result.findings;
        this.send(diagnosticsOf(this.folder, result));
        this.afterChange();
      });
      this.failure = undefined;
    } catch (error) {
      const message = describeFailure(error);
      if (message !== this.failure) void this.connection.sendNotification('window/showMessage', { type: 1, message });
      this.failure = message;
      this.send(new Map());
    }
    this.watcher.follow();
  }

  private send(byPath: ReadonlyMap<string, Diagnostic[]>): void {
    if (this.isClosed) return;
    const before = this.sent;
    this.sent = new Map();
    for (const [path, { uri }] of before) {
      if (!byPath.has(path)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    for (const [path, diagnostics] of byPath) {
      const [uri, text] = [this.folder.uriOf(path), JSON.stringify(diagnostics)];
      this.sent.set(path, { uri, text });
      if (before.get(path)?.text !== text) void this.connection.sendDiagnostics({ uri, diagnostics });
    }
  }
}
