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
  ruleDocSectionInclude: ['Incorrect', 'Correct', 'Fixes', 'Limits'],
  ruleDocTitleFormat: 'name',
  ruleListColumns: ['name', 'description', 'configsError', 'fixable', 'hasSuggestions'],
  postprocess: async (text, filepath) =>
    prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
