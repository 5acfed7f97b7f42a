// Rewords the advice in the readers' messages for those who have no command line.
//
// A reader gives advice as "set FLAG", with any value after the flag: "set --format matrix". It always puts the user's
// own text in double quotes, so that text is never taken for a flag.

/** For each flag, what the library and the editor call it. */
const WORDS: Record<string, { library: string; editor: string }> = {
  format: { library: 'format', editor: 'the format' },
  'source-column': { library: 'sourceColumn', editor: 'the source column' },
  'target-column': { library: 'targetColumn', editor: 'the target column' },
  'value-column': { library: 'valueColumn', editor: 'the value column' },
  'min-value': { library: 'minValue', editor: 'a minimum value' },
  'max-value': { library: 'maxValue', editor: 'a maximum value' },
  'weight-column': { library: 'weightColumn', editor: 'the weight column' },
  weights: { library: 'weights', editor: 'a table of weights' },
  mutual: { library: 'mutual to true', editor: 'edges to be mutual' },
  sheet: { library: 'sheet', editor: 'the sheet' },
  header: { library: 'header to true', editor: 'the first row to be a header' },
  'no-header': { library: 'header to false', editor: 'the first row to be an edge' },
};
const QUOTATION_OR_FLAG = /"(?:[^"\\]|\\.)*"|--(format) (\w+)|--([a-z-]+)(?: (\d+))?/g;

/** Returns a warning's message, or a refusal's reason, without any flag. */
export function withoutFlags(message: string, audience: 'library' | 'editor'): string {
  return message.replace(QUOTATION_OR_FLAG, (found, format, formatName, flag, number) => {
    const name: string = format ?? flag ?? '';
    if (!Object.hasOwn(WORDS, name)) return found;
    const value: string | undefined = formatName ? `"${formatName}"` : number;
    return WORDS[name][audience] + (value ? ` to ${value}` : '');
  });
}

/** What would settle a doubt, by the advice in the editor's words for it. */
export function remedyOf(message: string): 'threshold' | 'weights' | 'reading' | undefined {
  const ownWords = message.replace(/"(?:[^"\\]|\\.)*"/g, '');
  if (ownWords.includes(`set ${WORDS['min-value'].editor}`)) return 'threshold';
  if (ownWords.includes('no weight')) return 'weights';
  return Object.values(WORDS).some(({ editor }) => ownWords.includes(`set ${editor}`)) ? 'reading' : undefined;
}
