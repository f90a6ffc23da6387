import { EditorManager, type SettingChange } from '../../settings/editor-manager.js';
import { LastResolved } from '../../settings/last-resolved.js';
import { resolveSettings, type ResolvedSettings, type SettingsLayer } from '../../settings/resolve.js';
import type { SettingName, Settings } from '../../settings/schema.js';
import { assertValidSettings, isSettingName } from '../../settings/validate.js';
import type { Language } from '../../syntax/language.js';
import { Syntax } from '../../syntax/syntax.js';
import { checkIndex } from '../../util/checks.js';
import type { Steps } from '../../util/steps.js';
import type { EditorDocument } from '../../text/editor-document.js';
import type { FormatRequest } from './format-request.js';
import type { Keystroke } from '../engine/format-run.js';
import { indentFor } from './line-edits.js';
import { INDENTATION_LEARNER } from '../style/indentation.js';
import { LearnedSettings } from '../style/learned-settings.js';
import { learnerFrom, type LearnedStyle, type StyleLearner, type StyleSample } from '../style/learner.js';
import { StyleReader } from '../style/style-reader.js';
import { Tally } from '../style/votes.js';

/**
 * The half of `Formatter` that knows the settings. Given a document, a getter answers for that document: with its
 * project's settings and its own habits. What a setter sets outranks both, and `undefined` takes it back.
 */
export class FormatterSettings {
  /** The kit's own defaults, where they differ from the schema's. */
  protected readonly defaults: Partial<Settings> = {};
  /** @internal How the kit learns its style, from a document and from the document's neighbours. */
  protected readonly learner: StyleLearner = INDENTATION_LEARNER;
  private readonly lastResolved = new LastResolved();
  private readonly lastFixed = new LastResolved();
  private overrides: Partial<Settings> = {};
  private readonly pluginSettings = new Map<string, unknown>();
  private spacesPerTab: number | undefined;
  private reader: StyleReader | undefined;

  constructor(
    readonly kit: string,
    readonly language: Language,
  ) {}

  /** If a registered formatter has it, it is called when a setting changes in `EditorManager`, for its kit or all. */
  settingsChange?(change: SettingChange): void;

  /** The columns that a tab character stands for. */
  getTabSize(document?: EditorDocument): number {
    return this.getSettingValue('tabWidth', document);
  }

  setTabSize(tabSize: number | undefined): void {
    this.setSettingValue('tabWidth', tabSize);
  }

  /** The columns of one level of indentation. Where nothing sets it, the spaces per tab. */
  getShiftWidth(document?: EditorDocument): number {
    return this.getSettingValue('indentSize', document);
  }

  setShiftWidth(shiftWidth: number | undefined): void {
    this.setSettingValue('indentSize', shiftWidth);
  }

  /** The distance between the stops of the Tab key. Unless it is set, one level of indentation. */
  getSpacesPerTab(document?: EditorDocument): number {
    return this.spacesPerTab ?? this.getShiftWidth(document);
  }

  setSpacesPerTab(spacesPerTab: number | undefined): void {
    assertValidSettings({ indentSize: spacesPerTab });
    this.spacesPerTab = spacesPerTab;
  }

  /** Whether indentation is written as spaces only. */
  expandTabs(document?: EditorDocument): boolean {
    return !this.getSettingValue('useTabs', document);
  }

  setExpandTabs(expandTabs: boolean | undefined): void {
    assertValidSettings({ useTabs: expandTabs });
    this.setSettingValue('useTabs', expandTabs === undefined ? undefined : !expandTabs);
  }

  /** The whitespace for `indent` columns. */
  getIndentString(indent: number): string;
  getIndentString(document: EditorDocument, indent: number): string;
  getIndentString(documentOrIndent: EditorDocument | number, indent = 0): string {
    const document = typeof documentOrIndent === 'number' ? undefined : documentOrIndent;
    const width = typeof documentOrIndent === 'number' ? documentOrIndent : indent;
    checkIndex('Indent', width, Infinity);
    return indentFor(width, this.resolveSettings(document).values);
  }

  /** The effective value of a setting, or undefined for a plug-in's setting that has not been set. */
  getSettingValue<Name extends SettingName>(name: Name, document?: EditorDocument): Settings[Name];
  getSettingValue(name: string, document?: EditorDocument): unknown;
  getSettingValue(name: string, document?: EditorDocument): unknown {
    return isSettingName(name) ? this.resolveSettings(document).values[name] : this.pluginSettings.get(name);
  }

  /** Overrides a setting. A name with a dot, such as `acme.width`, is a plug-in's own and takes any value. */
  setSettingValue<Name extends SettingName>(name: Name, value: Settings[Name] | undefined): void;
  setSettingValue(name: `${string}.${string}`, value: unknown): void;
  setSettingValue(name: string, value: unknown): void {
    if (name.includes('.')) return void this.pluginSettings.set(name, value);
    assertValidSettings({ [name]: value });
    this.overrides = { ...this.overrides, [name]: value };
  }

  /** The settings for a request, what the document and its neighbours add to them, and where each came from. */
  resolveSettings(document?: EditorDocument, request?: FormatRequest, keystroke?: Keystroke): ResolvedSettings {
    const settings = this.settingsFor(document, request, keystroke);
    return settings instanceof LearnedSettings ? settings.resolve() : settings;
  }

  /** @internal Reads the style around `offset`, so that a key there finds it known. */
  *readStyleInSteps(document: EditorDocument, offset: number, options: Partial<Settings>): Steps {
    const settings = this.settingsFor(document, { ranges: [{ start: offset, end: offset }], options });
    if (settings instanceof LearnedSettings) yield* settings.readAhead(offset);
  }

  /** @internal It reads with the kit's learner, or through `learnStyle` if a subclass has its own. */
  get styleReader(): StyleReader {
    const isOverridden = this.learnStyle !== FormatterSettings.prototype.learnStyle;
    return (this.reader ??= new StyleReader(
      isOverridden ? learnerFrom((sample) => this.learnStyle(sample)) : this.learner,
    ));
  }

  /** @internal The settings of a document without what its style adds, which takes longer to find. */
  configuredSettings(document: EditorDocument): Readonly<Settings> {
    const own = { origin: this.kit, values: this.overrides };
    return resolveSettings([...EditorManager.getSettingsLayers(this.kit, document), own]).values;
  }

  /** @internal The settings for a request, without what the document's style adds. */
  protected unlearnedSettings(document: EditorDocument, request: FormatRequest): Readonly<Settings> {
    const settings = this.settingsFor(document, request);
    return (settings instanceof LearnedSettings ? settings.unlearned : settings).values;
  }

  /** @internal The spaces per tab under settings that are already resolved. */
  tabStep(settings: Readonly<Settings>): number {
    return this.spacesPerTab ?? settings.indentSize;
  }

  /** @internal If the settings name a style that leaves no choice, its values. They outrank every source. */
  protected fixedStyle?(settings: Readonly<Settings>): SettingsLayer | undefined;

  /** The settings that the sampled tokens clearly show. */
  protected learnStyle(sample: StyleSample): LearnedStyle {
    const votes = new Tally();
    this.learner.count(sample, votes);
    return this.learner.decide(votes, sample);
  }

  /** The settings or, if the document has a say in them, what will find them. */
  private settingsFor(
    document?: EditorDocument,
    request?: FormatRequest,
    keystroke?: Keystroke,
  ): ResolvedSettings | LearnedSettings {
    const defaults: SettingsLayer = {
      origin: `defaults for ${this.kit}`,
      values: this.spacesPerTab ? { ...this.defaults, indentSize: this.spacesPerTab } : this.defaults,
    };
    const requested = { origin: "the editor's options", values: request?.options ?? {} };
    const configured = EditorManager.getSettingsLayers(this.kit, document);
    configured.push({ origin: `set on the ${this.kit} formatter`, values: this.overrides });
    if (request?.settings) {
      assertValidSettings(request.settings);
      configured.push({ origin: 'the call', values: request.settings });
    }
    const { layers, settings: unlearned } = this.lastResolved.of([defaults, requested, ...configured]);
    const fixed = this.fixedStyle?.(unlearned.values);
    if (fixed) return this.lastFixed.of([...layers, fixed]).settings;
    if (!document || !unlearned.values.learnStyle) return unlearned;

    return new LearnedSettings(this.styleReader, {
      syntax: Syntax.of(document, this.language),
      ranges: request?.ranges?.length ? request.ranges : undefined,
      keystroke,
      wantsAll: !request,
      defaults: layers[0],
      requested: layers[1],
      configured: layers.slice(2),
      unlearned,
    });
  }
}
