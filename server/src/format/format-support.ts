import { GapSupport } from './gap-support.js';

/** The operations that a layer has on a `FormatWriter`. */
export class FormatSupport extends GapSupport {}
