/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
export const familyOf = ({ language }: { language: string }) =>
  language === 'typescript' ? 'javascript' : language;
