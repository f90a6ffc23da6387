import groovy from './samples/groovy.txt';
import html from './samples/html.txt';
import java from './samples/java.txt';
import json from './samples/json.txt';
import kotlin from './samples/kotlin.txt';
import xml from './samples/xml.txt';

export interface Language {
  readonly id: string;
  readonly label: string;
  /** What the sections of `.editorconfig` are matched against. */
  readonly fileName: string;
  /** A few of its lines are untidy, so that formatting has something to show. */
  readonly sample: string;
  /** Whether the setting `style` applies. */
  readonly hasStyles?: boolean;
}

export const LANGUAGES: readonly Language[] = [
  { id: 'java', label: 'Java', fileName: 'Basket.java', sample: java, hasStyles: true },
  { id: 'kotlin', label: 'Kotlin', fileName: 'Basket.kt', sample: kotlin },
  { id: 'groovy', label: 'Groovy', fileName: 'build.gradle', sample: groovy },
  { id: 'xml', label: 'XML', fileName: 'pom.xml', sample: xml },
  { id: 'html', label: 'HTML', fileName: 'index.html', sample: html },
  { id: 'json', label: 'JSON', fileName: 'basket.json', sample: json },
];

export const STYLES = ['keep', 'google', 'aosp'];
