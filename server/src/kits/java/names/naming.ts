import type { Naming } from '../../../braces/names/naming.js';
import { FileIndex } from './file-index.js';
import { Resolver } from './resolver.js';

export const JAVA_NAMING: Naming<FileIndex> = {
  readIndex: (tree) => FileIndex.read(tree),
  resolver: (tree, index, from) => new Resolver(tree, index, from),
};
