import { describe, expect, it } from 'vitest';
import { ProjectSettings } from '../../server/src/project/project-settings.js';
import { tempFolder } from '../support/temp-folder.js';

const SOURCE = 'src/main/java/A.java';
const KITS = { java: 'java', kt: 'kotlin', kts: 'kotlin', groovy: 'groovy', gradle: 'groovy' };

const PROFILE = `<profiles><profile kind="CodeFormatterProfile">
  <setting id="org.eclipse.jdt.core.formatter.tabulation.char" value="space"/>
  <setting id="org.eclipse.jdt.core.formatter.tabulation.size" value="3"/>
</profile></profiles>`;

const plugin = (id: string, configuration = '', rest = '') =>
  `<build><plugins><plugin><artifactId>${id}</artifactId>${rest}<configuration>${configuration}</configuration></plugin></plugins></build>`;
const pom = (...parts: string[]) => `<project>${parts.join('')}</project>`;
const spotlessPom = (steps: string, rest = '') => pom(plugin('spotless-maven-plugin', `<java>${steps}</java>`, rest));
const spotless = (steps: string, format = 'java') => `spotless {\n  ${format} {\n    ${steps}\n  }\n}\n`;
const parent = (group: string, artifact: string, version = '1') =>
  `<parent><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></parent>`;

/** What a repository with these files sets for the file `name`, and what `explain` would say of it. */
async function found(files: Record<string, string>, name = SOURCE) {
  const folder = tempFolder({ '.git/HEAD': '', [name]: '', ...files });
  const kit = KITS[name.split('.').at(-1)!];
  const layers = await new ProjectSettings(() => {}).layersFor(folder.path(name), kit, folder.root);
  return {
    values: Object.assign({}, ...layers.map(({ values }) => values)),
    note: layers.flatMap(({ note }) => note ?? []).join(' '),
    isExcluded: layers.some(({ isExcluded }) => isExcluded),
  };
}
const gitCodeFormat = (name: string, value: boolean) =>
  plugin(
    'git-code-format-maven-plugin',
    `<formatterOptions><googleJavaFormat.${name}>${value}</googleJavaFormat.${name}></formatterOptions>`,
  );

describe('Maven', () => {
  it.each([
    [spotlessPom('<googleJavaFormat/>'), { style: 'google', reflowLongStrings: false, formatJavadoc: true }],
    [
      spotlessPom(
        '<googleJavaFormat><style>AOSP</style><reflowLongStrings>true</reflowLongStrings></googleJavaFormat>',
      ),
      { style: 'aosp', reflowLongStrings: true, aospImportOrder: false },
    ],
    [spotlessPom('<googleJavaFormat/><importOrder/>'), { style: 'google', sortImports: false }],
    [spotlessPom('<palantirJavaFormat/>'), { indentSize: 4, continuationIndent: 8, keepTidyLines: true }],
    [spotlessPom('<prettier><config><tabWidth>3</tabWidth></config></prettier>'), { indentSize: 3 }],
    [spotlessPom('<eclipse/><toggleOffOn><off>fmt:off</off></toggleOffOn>'), { formatterOffTag: 'fmt:off' }],
    [spotlessPom('<eclipse><file>${project.basedir}/etc/style.xml</file></eclipse>'), { indentSize: 3 }],
    [pom(plugin('formatter-maven-plugin', '<configFile>etc/style.xml</configFile>')), { indentSize: 3 }],
    [
      pom(plugin('fmt-maven-plugin', '<style>aosp</style><skipSortingImports>true</skipSortingImports>')),
      { style: 'aosp', sortImports: false, removeUnusedImports: true },
    ],
    [
      pom(
        plugin(
          'git-code-format-maven-plugin',
          '<formatterOptions><googleJavaFormat.aosp>true</googleJavaFormat.aosp></formatterOptions>',
        ),
      ),
      { style: 'aosp' },
    ],
    [pom(gitCodeFormat('formatJavadoc', false)), { style: 'google', formatJavadoc: false }],
    [pom(plugin('spring-javaformat-maven-plugin')), { useTabs: true, keepTidyLines: true }],
    [pom(parent('org.apache.maven', 'maven-parent', '41')), { indentSize: 4, keepTidyLines: true }],
  ])('reads %s', async (text, expected) => {
    expect((await found({ 'pom.xml': text, 'etc/style.xml': PROFILE })).values).toMatchObject(expected);
  });

  it.each([
    ['Spotless without a formatter', spotlessPom('<removeUnusedImports/>')],
    ['a parent from before it had one', pom(parent('org.apache.maven', 'maven-parent', '37'))],
    ['a plug-in in a comment', pom(`<!-- ${plugin('fmt-maven-plugin')} -->`)],
    ['a plug-in that only fixes imports', pom(gitCodeFormat('fixImportsOnly', true))],
    ['a file that is no XML', '<project><build>'],
  ])('takes nothing from %s', async (_, text) => {
    expect((await found({ 'pom.xml': text })).values).toEqual({});
  });

  it("follows a module's parent, and fills in properties", async () => {
    const files = {
      'pom.xml': pom(
        '<artifactId>top</artifactId><properties><etc>${root.dir}/etc</etc></properties>',
        plugin('formatter-maven-plugin', '<configFile>${etc}/style.xml</configFile>'),
      ),
      'etc/style.xml': PROFILE,
      'core/pom.xml': pom(parent('demo', 'top')),
    };
    expect((await found(files, `core/${SOURCE}`)).values.indentSize).toBe(3);
  });

  it('gets out of properties that name each other', async () => {
    const text = pom(
      '<properties><a>${b}${b}</a><b>${a}${a}</b></properties>',
      plugin('formatter-maven-plugin', '<configFile>${a}</configFile>'),
    );
    expect((await found({ 'pom.xml': text })).note).toContain('not found in the project');
  });

  it.each([
    ['src/test/resources/A.java', true],
    ['src/main/docs/A.java', true],
    ['.scripts/A.java', true],
    ['src/main/java17/A.java', false],
    ['src/jmh/java/A.java', false],
  ])('has a walk skip the samples among the files that the plug-in passes over: %s', async (name, isSample) => {
    expect((await found({ 'pom.xml': pom(plugin('fmt-maven-plugin')) }, name)).isExcluded).toBe(isSample);
  });

  it.each([
    ['<skipSourceDirectory>true</skipSourceDirectory>', undefined, 'google'],
    ['<skipTestSourceDirectory>true</skipTestSourceDirectory>', 'google', undefined],
    ['<filesNamePattern>.*Test\\.java</filesNamePattern>', undefined, undefined],
    ['<filesNamePattern>.*\\.java</filesNamePattern>', 'google', 'google'],
  ])('reflows only what fmt-maven-plugin surely does with %s', async (options, main, test) => {
    const files = { 'pom.xml': pom(plugin('fmt-maven-plugin', options)) };
    const styleOf = async (set: string) => (await found(files, `src/${set}/java/A.java`)).values.style;
    expect([await styleOf('main'), await styleOf('test')]).toEqual([main, test]);
  });

  it('gives no style to a module that skips the plug-in', async () => {
    const { values, note } = await found({
      'pom.xml': pom('<properties><fmt.skip>true</fmt.skip></properties>', plugin('fmt-maven-plugin')),
    });
    expect([values.style, note]).toEqual([undefined, expect.stringContaining('but not on this file')]);
  });
});

describe('Gradle', () => {
  it.each([
    [spotless('googleJavaFormat()'), { style: 'google', reflowLongStrings: false, matchSecondRun: true }],
    [
      spotless("googleJavaFormat('1.35.0').aosp()\n      .reflowLongStrings().skipJavadocFormatting()"),
      { style: 'aosp', reflowLongStrings: true, formatJavadoc: false },
    ],
    [spotless('eclipse().configFile("$rootDir/etc/style.xml")'), { indentSize: 3 }],
    [`def style = file('etc/style.xml')\n${spotless('eclipse().configFile(style)')}`, { indentSize: 3 }],
    [spotless("prettier(['prettier-plugin-java': '2.0']).config(['tabWidth': 3])"), { indentSize: 3 }],
    ["plugins { id 'com.palantir.java-format' }", { continuationIndent: 8 }],
    ["apply plugin: 'io.spring.javaformat'", { useTabs: true }],
  ])('reads %j', async (text, expected) => {
    expect((await found({ 'build.gradle': text, 'etc/style.xml': PROFILE })).values).toMatchObject(expected);
  });

  it.each([
    [{ 'build.gradle': 'apply from: "$rootDir/gradle/format.gradle"' }, 'gradle/format.gradle'],
    [{ 'build.gradle.kts': 'plugins { id("demo.format") }' }, 'buildSrc/src/main/kotlin/demo.format.gradle.kts'],
    [
      { 'build.gradle': "plugins { id 'format' }", 'settings.gradle': "includeBuild 'logic'" },
      'logic/src/main/groovy/format.gradle',
    ],
  ])('follows %j', async (files, script) => {
    expect((await found({ ...files, [script]: spotless('googleJavaFormat()') })).values.style).toBe('google');
  });

  it('takes nothing from a plug-in that a project only compiles against', async () => {
    const text = "dependencies {\n  implementation 'io.spring.javaformat:spring-javaformat-gradle-plugin:0.0.47'\n}";
    expect((await found({ 'build.gradle': text })).values).toEqual({});
  });

  it('takes nothing from a comment', async () => {
    expect((await found({ 'build.gradle': spotless('// googleJavaFormat()') })).values).toEqual({});
  });

  it('gives the style only to the files that the formatter sees', async () => {
    const files = { 'build.gradle': spotless("googleJavaFormat()\ntarget 'src/**/*.java'\ntargetExclude '**/gen/**'") };
    const names = [SOURCE, 'tools/A.java', 'src/main/java/gen/A.java'];
    const results = await Promise.all(names.map((name) => found(files, name)));
    expect(results.map(({ values, isExcluded }) => [values.style, isExcluded])).toEqual([
      ['google', false],
      [undefined, false],
      [undefined, true],
    ]);
  });

  it.each(['buildSrc', 'samples/shop', '.tools'])(
    'has a walk skip %s, whose build has no formatter',
    async (folder) => {
      const files = {
        'build.gradle': spotless('eclipse()'),
        [`${folder}/settings.gradle`]: '',
        [`${folder}/build.gradle`]: '',
      };
      expect((await found(files, `${folder}/${SOURCE}`)).isExcluded).toBe(true);
    },
  );

  it('matches the targets from a module that has no script of its own', async () => {
    const files = {
      'build.gradle': `subprojects {\n${spotless("googleJavaFormat()\ntarget 'src/**/*.java'")}}`,
      'settings.gradle': "include ':core'",
    };
    expect((await found(files, `core/${SOURCE}`)).values.style).toBe('google');
    expect((await found(files, `sample/${SOURCE}`)).values.style).toBeUndefined();
  });

  it('gives no style where only changed files are checked', async () => {
    const { values } = await found({ 'build.gradle': spotless("ratchetFrom 'main'\ngoogleJavaFormat()") });
    expect([values.style, values.keepTidyLines]).toEqual([undefined, true]);
  });

  it("gives no style where a later step changes the formatter's indent", async () => {
    const { values } = await found({ 'build.gradle': spotless('googleJavaFormat()\nleadingSpacesToTabs(2)') });
    expect([values.style, values.useTabs, values.keepTidyLines]).toEqual([undefined, undefined, true]);
  });
});

describe('Kotlin and Groovy', () => {
  it.each([
    [spotless('ktfmt()', 'kotlin'), 'A.kt', 'ktfmt', { indentSize: 2, continuationIndent: 4 }],
    [spotless('ktfmt().googleStyle()', 'kotlin'), 'A.kt', 'ktfmt', { indentSize: 2, continuationIndent: 2 }],
    ['plugins { id("com.ncorti.ktfmt.gradle") }\nktfmt { kotlinLangStyle() }', 'A.kt', 'ktfmt', { indentSize: 4 }],
    ['plugins { id("org.jlleitschuh.gradle.ktlint") }', 'A.kt', 'ktlint', { keepTidyLines: true }],
    [
      spotless('ktlint().editorConfigOverride(mapOf("indent_size" to "2"))', 'kotlinGradle'),
      'settings.gradle.kts',
      'ktlint',
      { indentSize: 2 },
    ],
    [spotless('greclipse()', 'groovy'), 'A.groovy', "Eclipse's formatter", { keepTidyLines: true }],
  ])('reads %j for %s', async (text, name, tool, expected) => {
    const { values, note } = await found({ 'build.gradle.kts': text }, name);
    expect(note).toContain(`The build enforces ${tool}`);
    expect(values).toMatchObject(expected);
  });

  it("does not give Kotlin's formatter to Java", async () => {
    expect((await found({ 'build.gradle.kts': spotless('ktfmt()', 'kotlin') })).values).toEqual({});
  });
});

describe('a pinned version of google-java-format', () => {
  it.each([
    [{ 'build.gradle': spotless("googleJavaFormat('1.17.0')") }, 'version 1.17.0'],
    [
      {
        'build.gradle': spotless('googleJavaFormat(libs.versions.gjf.get())'),
        'gradle/libs.versions.toml': '[versions]\ngoogle-java-format = "1.22.0"',
      },
      'version 1.22.0',
    ],
    [{ 'pom.xml': spotlessPom('<googleJavaFormat/>', '<version>2.30.0</version>') }, 'comes with Spotless 2.30.0'],
  ])('is named, and tidy lines stay: %j', async (files, version) => {
    const { note } = await found(files);
    expect(note).toContain(version);
    expect(note).toContain('tidy lines stay');
  });

  it('raises no doubt if it is the one that we match', async () => {
    const { note } = await found({ 'build.gradle': spotless("googleJavaFormat('1.35.0')") });
    expect(note).toBe('The build enforces google-java-format.');
  });
});

describe('authority', () => {
  const build = { 'build.gradle': spotless('palantirJavaFormat()') };

  it("puts the enforced formatter above IntelliJ's keys and the standard ones", async () => {
    const keys = '[*]\nindent_size = 2\nmax_line_length = 80\nij_java_space_after_type_cast = false';
    const { values } = await found({ ...build, '.editorconfig': keys });
    expect(values).toMatchObject({ indentSize: 4, lineWidth: null, spaceAfterCast: true });
  });

  it("puts Plumbline's own keys above it", async () => {
    const { values } = await found({ ...build, '.editorconfig': '[*]\nplumbline_space_after_cast = false' });
    expect(values.spaceAfterCast).toBe(false);
  });
});

describe('IDE settings', () => {
  it('finds the profile that VS Code is given', async () => {
    const files = {
      '.vscode/settings.json': '{\n// ours\n"java.format.settings.url": "etc/style.xml",\n}',
      'etc/style.xml': PROFILE,
    };
    expect((await found(files)).values.indentSize).toBe(3);
  });

  it("reads IntelliJ's code style", async () => {
    const style = `<component name="ProjectCodeStyleConfiguration"><code_scheme name="Project" version="173">
      <codeStyleSettings language="JAVA"><option name="SPACE_AFTER_TYPE_CAST" value="false"/>
      <indentOptions><option name="INDENT_SIZE" value="3"/></indentOptions></codeStyleSettings></code_scheme></component>`;
    const { values } = await found({ '.idea/codeStyles/Project.xml': style });
    expect(values).toMatchObject({ indentSize: 3, spaceAfterCast: false });
  });

  it('reads no profile outside the repository', async () => {
    const outside = tempFolder({ 'style.xml': PROFILE }).path('style.xml');
    const { values, note } = await found({ 'build.gradle': spotless(`eclipse().configFile('${outside}')`) });
    expect([values.indentSize, note]).toEqual([undefined, expect.stringContaining('not found in the project')]);
  });
});
