import { LineEndFormatter } from '../../../braces/line-end-formatter.js';
import { KOTLIN_DIALECT } from './dialect.js';
import { KOTLIN_ENTER_HELP } from './enter-help.js';

export class KotlinFormatter extends LineEndFormatter {
  constructor() {
    super('kotlin', KOTLIN_DIALECT);
  }

  protected override initFormatLayers(): void {
    this.addLayers(KOTLIN_ENTER_HELP);
  }
}
