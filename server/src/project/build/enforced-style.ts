import { dirname, relative } from 'node:path';
import { ENFORCED_STYLES, MATCHED_GOOGLE_VERSION } from '../../kits/java/enforced-styles.js';
import type { SettingsLayer } from '../../settings/resolve.js';
import type { Settings } from '../../settings/schema.js';
import { eclipseLayer } from '../eclipse-profile.js';
import type { ProjectTree } from '../project-tree.js';
import { covers } from './coverage.js';
import type { Enforcement } from './enforcement.js';
import { findEnforcement } from './find-enforcement.js';

/** The formatter has passed the project's long lines, and would break new ones in its own way. */
const DEFERENCE: Partial<Settings> = { keepTidyLines: true, lineWidth: null };

/** The settings that follow from the formatter which a module's build runs. */
export class EnforcedStyle {
  private readonly inside: readonly SettingsLayer[];
  private readonly outside: readonly SettingsLayer[];

  static of(tree: ProjectTree): EnforcedStyle | undefined {
    const enforcement = findEnforcement(tree);
    return enforcement && new EnforcedStyle(enforcement);
  }

  private constructor(private readonly enforcement: Enforcement) {
    const { origin, profile, options = {}, tool } = enforcement;
    const { style, indentSize } = options;
    const known = ENFORCED_STYLES[tool](style === 'google' ? 2 : (indentSize ?? 4));
    const values = { ...known, ...options, ...(!isReproduced(enforcement) && DEFERENCE) };
    const ofProfile = profile?.file && eclipseLayer(profile.file);
    const name = describe(enforcement);
    this.inside = [...(ofProfile ? [ofProfile] : []), { origin, values, note: `The build enforces ${name}.` }];
    const { formatterOffTag, formatterOnTag } = { ...ofProfile?.values, ...options };
    const tags = formatterOffTag && formatterOnTag ? { formatterOffTag, formatterOnTag } : {};
    const note = `The build leaves this file out. Elsewhere it enforces ${name}.`;
    this.outside = [{ origin, values: { ...DEFERENCE, ...tags }, note }];
  }

  /** Lowest authority first. A file that the formatter leaves out has a style of its own, in which tidy lines stay. */
  layersFor(path: string): readonly SettingsLayer[] {
    return covers(this.enforcement.coverage, path) ? this.inside : this.outside;
  }
}

function isReproduced({ tool, version = MATCHED_GOOGLE_VERSION }: Enforcement): boolean {
  return tool === 'google-java-format' && `${version}.`.startsWith(`${MATCHED_GOOGLE_VERSION}.`);
}

function describe(enforcement: Enforcement): string {
  const { tool, version, profile, origin } = enforcement;
  if (isReproduced(enforcement)) return tool;
  if (tool === 'google-java-format') {
    return `${tool} in the version ${version}, whose output may differ from ours (${MATCHED_GOOGLE_VERSION}), so tidy lines stay`;
  }
  if (tool !== 'Eclipse') return `${tool}, so tidy lines stay`;
  const source = profile?.file
    ? relative(dirname(origin), profile.file.path)
    : `${profile?.name}, which is not in the project`;
  return `Eclipse's formatter${profile ? ` with the profile ${source}` : ''}, so tidy lines stay`;
}
