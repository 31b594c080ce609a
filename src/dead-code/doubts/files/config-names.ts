export const TOOL_CONFIG = /\.config\.\w+$/;
export const LINTER_CONFIG = /(?:^|\/)\.?(?:eslint|prettier|stylelint)(?:rc|\.config)\.\w+$/;
