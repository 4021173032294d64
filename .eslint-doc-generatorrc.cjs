const prettier = require('prettier');

module.exports = {
  configEmoji: [
    ['strict', '🔒'],
    ['explicit', '🏷️'],
  ],
  ignoreConfig: [
    'base',
    'disable-type-checked',
    'legacy-recommended',
    'legacy-strict',
    'legacy-explicit',
  ],
  ruleDocNotices: ['description', 'configs', 'fixableAndHasSuggestions'],
  ruleDocSectionInclude: ['Incorrect', 'Correct', 'When not to use it'],
  ruleDocTitleFormat: 'name',
  ruleListColumns: [
    'name',
    'description',
    'configsError',
    'configsWarn',
    'fixable',
    'hasSuggestions',
  ],
  postprocess: async (text, filepath) =>
    prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
