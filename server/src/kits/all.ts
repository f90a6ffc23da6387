// Importing this loads every built-in kit, for the library, whose calls cannot wait for one.
import { GROOVY_KIT } from './groovy/groovy-kit.js';
import { JAVA_KIT } from './java/java-kit.js';
import { JSON5_KIT, JSON_KIT, JSON_LINES_KIT } from './json/kit.js';
import { KOTLIN_KIT } from './kotlin/kotlin-kit.js';
import { HTML_KIT, XML_KIT } from './markup/kit.js';
import { supplyKits } from './registry.js';

supplyKits([JAVA_KIT, KOTLIN_KIT, GROOVY_KIT, JSON_KIT, JSON5_KIT, JSON_LINES_KIT, XML_KIT, HTML_KIT]);
