import { phrasesIn } from '../reading/prose.js';
import { CODE_LANGUAGES, type FileRule, type Rule } from '../rule.js';

const anyOf = (...phrases: string[]) => `\\b(?:${phrases.join('|')})\\b`;

const CHANGED =
  '(?:added|changed|updated|introduced|refactored|rewritten|moved|renamed|fixed|removed|migrated|switched|implemented)';
/** These have no meaning once the day or the change is past. */
const DATING = anyOf(
  'as of (?:today|this (?:week|month|sprint))',
  `${CHANGED} (?:in|by|for|with) this (?:PR|pull request|sprint)`,
  `${CHANGED} (?:yesterday|(?:last|this) (?:week|month|sprint))`,
  `(?:we|I)(?:'ve| have)? recently ${CHANGED}`,
  `(?<!(?:that|which) )(?:was|were|has been|have been) recently ${CHANGED}`,
  '(?:in the|until|by) next sprint',
  '(?:at the time of|as of) (?:this )?writing',
  '(?:is|are|support|docs|documentation|more) coming soon',
  'will soon be (?:added|supported|available|released|deprecated)',
  `recently ${CHANGED} (?:to (?:support|use|fix)|support)`,
  `(?:recently|newly) ${CHANGED}(?=:)`,
  '(?:updated|changed|refactored) to use the new',
);
const AGEING = anyOf(
  'as of (?:right )?now',
  'for the time being',
  'at the moment(?! (?:of|when|that|the|it|a|we)\\b)',
  'in the near future',
  'currently,? (?:only|we|not (?:supported|implemented))',
  'for now',
  'now (?:supports|uses)',
  'coming soon',
  'currently(?=,)',
  'the new (?:implementation|approach|architecture)',
  `recently ${CHANGED} (?:in|to|from|by)`,
);
const POINT_IN_TIME = new RegExp(`${DATING}|${AGEING}`, 'gi');
const IS_DATING = new RegExp(DATING, 'i');
const DATED_FILE =
  /change(s|[-_]?log|set)|history|release|news|blog|posts?\/|announc|roadmap|migrat|upgrad|template|(^|\/)(adrs?|rfcs?|decisions)\/|\d{4}-\d\d/i;

const pointInTimeWording: FileRule = {
  id: 'point-in-time-wording',
  level: 'low',
  highest: 'medium',
  languages: [...CODE_LANGUAGES, 'markdown'],
  where: 'everywhere',
  description:
    'Comments and docs tied to an unnamed moment: "for now", "at the moment"; `medium` for "as of today", "is coming soon" or "added in this PR". Changelogs, posts, quotations, TODOs and lines that give a year or version are left alone.',
  recommendation:
    'Describe what is true, and name the version or date where it matters. History belongs in commits.',
  *check(file) {
    if (DATED_FILE.test(file.path)) return;
    for (const { text, at } of phrasesIn(file, POINT_IN_TIME)) {
      if (/\b(20\d\d|v?\d+\.\d+|TODO|FIXME)\b/.test(file.tree.lineText(at.line))) continue;
      const level = IS_DATING.test(text) ? 'medium' : 'low';
      yield { at, level, message: `"${text}" refers to a moment that the reader cannot know` };
    }
  },
};

const CHAT = new RegExp(
  [
    anyOf(
      'as an AI(?: language model| assistant| model|(?=, I))',
      'my (?:knowledge|training) cut-?off',
      "(?:certainly|sure|of course|absolutely)[!,] (?:here(?:['’]s| is| are)|I['’]ll|below is)",
      "here(?:['’]s| is) (?:the|your|an?) (?:updated|revised|corrected|refactored|fixed|improved|complete(?= implementation)) (?:code|version|file|function|script|implementation)",
      'I hope this helps',
      '(?:hope this helps|great question)(?=!)',
      'as (?:you )?requested, (?:I|here)',
      "I(?:['’]ve| have) \\w+ [\\w ]{1,60} as (?:you )?requested",
      'in a real (?:implementation|app|application), (?:you|this|we) would',
      "let me know if you(?:['’]d| would)? (?:like|want) me to",
      'let me know if you need any(?:thing else| (?:further|more|other))',
      'would you like me to',
      "you['’]re absolutely right",
      'I apologi[sz]e for the (?:confusion|oversight|mistake)',
      "I(?:['’]ve| have) (?:updated|refactored|modified|fixed) (?:the|your) (?:code|function|file|script)",
      'rest of (?:the |your )?(?:code|file|function|class|implementation) (?:remains|stays|is) (?:the same|unchanged)',
      'oaicite',
    ),
    '\\.\\.\\. ?\\(?(?:existing|rest of (?:the |your )?)\\s?code\\b',
  ].join('|'),
  'gi',
);
const PROMPT_FILE =
  /prompt|transcript|conversation|template|(^|\/)skills\/|(^|\/)(AGENTS|CLAUDE|SKILL)\.md$/i;

const chatbotLeftover: FileRule = {
  id: 'chatbot-leftover',
  level: 'medium',
  languages: [...CODE_LANGUAGES, 'markdown'],
  where: 'everywhere',
  description:
    'Words of a chat assistant pasted into a comment or a page, such as "Certainly! Here is" or "rest of the code remains the same". Strings, quotations, code blocks and prompt files are left alone.',
  recommendation:
    'Delete the remark. If it stands in for code that was left out, restore that code.',
  *check(file) {
    if (PROMPT_FILE.test(file.path)) return;
    for (const { text, at } of phrasesIn(file, CHAT))
      yield { at, message: `"${text}" reads as a chat assistant's reply` };
  },
};

export const documentation: Rule[] = [pointInTimeWording, chatbotLeftover];
