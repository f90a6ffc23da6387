import { dirname, relative } from 'node:path';
import { ENFORCED_STYLES, MATCHED_GOOGLE_VERSION } from '../../kits/enforced-styles.js';
import type { SettingsLayer } from '../../settings/resolve.js';
import type { Settings } from '../../settings/schema.js';
import { eclipseLayer } from '../eclipse-profile.js';
import type { ProjectTree } from '../project-tree.js';
import { treatmentOf, type Treatment } from './coverage.js';
import type { Enforcement, Format } from './enforcement.js';
import { findEnforcement } from './find-enforcement.js';

/** The build's formatter has accepted the file's long lines and its indent, so an editor's settings change neither. */
const DEFERENCE: Partial<Settings> = { keepTidyLines: true, lineWidth: null, indentFrom: 'file' };

/** The settings that follow from the formatter which a module's build runs. */
export class EnforcedStyle {
  /** What holds with any profile. */
  readonly deference: readonly SettingsLayer[];
  private readonly layers: Readonly<Record<Treatment, readonly SettingsLayer[]>>;

  static of(tree: ProjectTree, format: Format): EnforcedStyle | undefined {
    const enforcement = findEnforcement(tree, format);
    return enforcement && new EnforcedStyle(enforcement, tree.root);
  }

  private constructor(
    private readonly enforcement: Enforcement,
    private readonly root: string,
  ) {
    const { origin, profile, options = {}, tool, isRatcheted } = enforcement;
    const ofProfile = profile?.file && eclipseLayer(profile.file);
    const { formatterOffTag, formatterOnTag } = { ...ofProfile?.values, ...options };
    const deference = {
      ...DEFERENCE,
      ...(formatterOffTag && { formatterOffTag }),
      ...(formatterOnTag && { formatterOnTag }),
    };
    const name = describe(enforcement);
    const ownStyle = (note: string): SettingsLayer => ({
      origin,
      values: deference,
      note: `${note}, so it keeps its own style.`,
    });

    const known: Partial<Settings> = {
      ...ENFORCED_STYLES[tool](options.style === 'google' ? 2 : options.indentSize),
      ...options,
    };
    // A build accepts only a file that its formatter does not change again.
    if (tool === 'google-java-format') known.matchSecondRun = true;
    const doubt = doubtAbout(enforcement);
    const note = `The build enforces ${name}${doubt === undefined ? '' : `${doubt}, so tidy lines stay`}.`;
    this.deference = [{ origin, values: deference }];
    // A style reflows all lines unless its own source asks to keep the tidy ones.
    const formatted: SettingsLayer[] = [
      ...(ofProfile ? [ofProfile] : []),
      ...this.deference,
      { origin, values: doubt === undefined ? known : { ...known, keepTidyLines: true }, note },
    ];
    this.layers = {
      formatted: isRatcheted ? [ownStyle(`The build runs ${name} only once a file is changed`)] : formatted,
      'passed over': [ownStyle(`The build runs ${name}, but not on this file`)],
      excluded: [{ ...ownStyle(`The build leaves this file out of ${name}`), isExcluded: true }],
    };
  }

  /** Lowest authority first. */
  layersFor(path: string): readonly SettingsLayer[] {
    return this.layers[treatmentOf(this.enforcement.coverage, path, this.root)];
  }
}

/** What follows the formatter's name unless we write exactly what it does. */
function doubtAbout({ tool, version = MATCHED_GOOGLE_VERSION, laterStep }: Enforcement): string | undefined {
  if (tool !== 'google-java-format') return '';
  if (!`${version}.`.startsWith(`${MATCHED_GOOGLE_VERSION}.`)) {
    return ` in the version ${version}, whose output may differ from that of ${MATCHED_GOOGLE_VERSION}, which Plumbline matches`;
  }
  return laterStep && ` and then the step ${laterStep}`;
}

function describe({ tool, profile, origin }: Enforcement): string {
  if (!profile) return tool;
  const source = profile.file
    ? relative(dirname(origin), profile.file.path)
    : `${profile.name} (not found in the project)`;
  return `${tool} with the profile ${source}`;
}
