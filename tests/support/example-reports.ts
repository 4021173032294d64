export function reportsBlock(messages) {
  const lines = messages.map(({ line, column, message }) => `${line}:${column}  ${message}\n`);
  return `\`\`\`text\n${lines.join('')}\`\`\``;
}
