// The names of the built-in kits and their files. They stand apart from the kits, which load only when needed.
import type { KitNames } from './kit.js';

const words = (text: string): string[] => text.split(/\s+/);
const endings = (text: string): string[] => words(text).map((ending) => `.${ending}`);

export const JAVA_FILES: KitNames = { id: 'java', extensions: ['.java'] };

export const KOTLIN_FILES: KitNames = {
  id: 'kotlin',
  aliases: words('kotlinscript kotlin-ts gradle-kotlin-dsl'),
  extensions: endings('kt kts'),
};

export const GROOVY_FILES: KitNames = {
  id: 'groovy',
  aliases: words('gradle jenkinsfile jenkins'),
  extensions: endings('groovy gradle gvy jenkinsfile'),
  fileNames: ['jenkinsfile'],
};

export const JSON_FILES: KitNames = {
  id: 'json',
  aliases: ['jsonc', 'js-json'],
  extensions: endings('json jsonc jsonld geojson avsc webmanifest code-workspace code-snippets'),
};

export const JSON5_FILES: KitNames = { id: 'json5', extensions: ['.json5'] };

export const JSON_LINES_FILES: KitNames = {
  id: 'jsonl',
  aliases: ['jsonlines', 'ndjson'],
  extensions: ['.jsonl', '.ndjson'],
};

export const XML_FILES: KitNames = {
  id: 'xml',
  aliases: words('nxml xsl xslt xsd svg xhtml fxml pom ant wsdl xaml plist docbk'),
  extensions: endings(
    `xml pom xsd xsl xslt fxml svg xhtml wsdl wadl xjb tld jspx tagx jnlp jrxml iml classpath launch bpmn dmn rng sch
     xlf xliff rss atom opml kml gpx graphml dita ditamap xaml csproj vbproj fsproj vcxproj nuspec resx wxs`,
  ),
};

export const HTML_FILES: KitNames = {
  id: 'html',
  aliases: words('mhtml html-ts htmldjango django-html htmlangular handlebars'),
  extensions: endings('html htm shtml'),
};
