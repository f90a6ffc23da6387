import { END_OF_TEXT, isBlank, type Language } from '../../syntax/language.js';
import { Flag } from '../../syntax/token-store.js';
import { isLineEnd } from '../../text/characters.js';

const LINE = 1;

/** Text of no known language: each line, without the blanks around it, is a token. */
export const PLAIN_TEXT: Language = {
  lex(scan) {
    const { text } = scan;
    for (let at = scan.position; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isLineEnd(code)) break;
      if (!isBlank(code)) scan.position = at + 1;
    }
    return LINE;
  },
  parse(pass) {
    for (let token = pass.resumeAt; ; token++) {
      const kind = pass.kindAt(token);
      pass.checkpoint(token, 0);
      pass.assign(token, 0, 0, Flag.Item);
      if (kind === END_OF_TEXT) return;
    }
  },
  isComment: () => false,
  kindName: () => 'Line',
};
