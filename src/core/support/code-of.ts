const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const STRING = /"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\//y;
// From a backtick or the end of a substitution, to the next of either.
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^\\`$])*(?:`|\$\{)/y;
// After anything else, a slash divides.
const BEFORE_REGEX = /(?:[(,=:[!&|?{};>]|\breturn)$/;

/** Source text without its comments, and with `0` for the text of each string, template and regex. */
export function codeOf(source: string): string {
  let code = '';
  let at = 0;
  // For each open brace, whether it began a substitution in a template.
  const braces: boolean[] = [];

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(source)) return false;
    at = pattern.lastIndex;
    return true;
  }

  while (at < source.length) {
    const character = source[at];
    const startsText = character === '`' || (character === '}' && braces.pop());
    if (startsText && skip(TEMPLATE_TEXT)) {
      const substitutes = source[at - 1] === '{';
      if (substitutes) braces.push(true);
      code += substitutes ? '0,' : ',0';
    } else if (skip(COMMENT)) {
      code += ' ';
    } else if (
      skip(STRING) ||
      (character === '/' && BEFORE_REGEX.test(code.trimEnd().slice(-7)) && skip(REGEX))
    ) {
      code += '0';
    } else {
      if (character === '{') braces.push(false);
      code += source[at++];
    }
  }
  return code;
}
