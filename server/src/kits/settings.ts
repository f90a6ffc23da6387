// Importing this defines the settings of every built-in kit, without loading any kit.
import '../braces/settings.js';
import './groovy/settings.js';
import './java/settings.js';
import './java/style-settings.js';
import './json/settings.js';
import './kotlin/settings.js';
import './markup/settings.js';
