import type { Connection, ConnectionOptions, MessageWriter } from 'vscode-languageserver';
import type { NeighbourReader } from '../project/neighbours/neighbour-reader.js';
import type { ProjectSettings } from '../project/project-settings.js';

/** All that the server needs from the platform. An entry, such as `stdio/serve.ts`, supplies it. */
export interface Host {
  /** The platform's `createConnection` from vscode-languageserver, over the entry's reader and `writer`. */
  createConnection(options: ConnectionOptions): Connection;
  readonly writer: MessageWriter;
  /** Resolves once the event loop has had the chance to deliver input. */
  nextTurn(): Promise<void>;
  /** Whether messages have arrived that the reader has not delivered yet. */
  hasUnreadInput?(): boolean;
  /** Resolves once all that was written has left. The process ends after that. */
  flush?(): Promise<void>;
  /** A result that `writer` sends as this JSON, without encoding it again. */
  resultFromJson?(parts: readonly Uint8Array[]): object;
  /** Without it, documents have no project settings. */
  readonly files?: HostFiles;
}

/** What the server asks of a project's settings. */
export type HostSettings = Pick<ProjectSettings, 'layersFor' | 'invalidate'>;

/** The local disk, or what stands in for it. */
export interface HostFiles {
  /** The local path of a URI, if it has one. */
  pathOf(uri: string): string | undefined;
  /** The path with a separator at its end. */
  asFolder(path: string): string;
  createProjectSettings(warn: (message: string) => void): HostSettings;
  createNeighbourReader?(): NeighbourReader;
  /** A test of whether a `.plumblineignore`, as it is on the disk at that moment, names a path. */
  createIgnoreTest?(warn: (message: string) => void): (path: string) => boolean;
}
