// The values that VS Code 1.100 gives these variables in its default themes.
const VARIABLES = {
  // Dark, light, high contrast.
  foreground: ['#cccccc', '#3b3b3b', '#ffffff'],
  'editor-background': ['#1f1f1f', '#ffffff', '#000000'],
  focusBorder: ['#0078d4', '#005fb8', '#f38518'],
  contrastBorder: ['', '', '#6fc3df'],
  'ariadne-mark': ['#e0a526', '#b57600', '#ffc83d'],
  'charts-blue': ['#3794ff', '#1a85ff', '#3794ff'],
  'charts-yellow': ['#cca700', '#bf8803', '#ffd370'],
  'charts-green': ['#89d185', '#388a34', '#89d185'],
  'charts-purple': ['#b180d7', '#652d90', '#b180d7'],
  'charts-red': ['#f14c4c', '#e51400', '#f48771'],
  'textLink-foreground': ['#4daafc', '#005fb8', '#21a6ff'],
  'progressBar-background': ['#0078d4', '#005fb8', '#6fc3df'],
  'button-background': ['#0078d4', '#005fb8', ''],
  'button-foreground': ['#ffffff', '#ffffff', '#ffffff'],
  'button-border': ['#ffffff12', '#0000001a', '#6fc3df'],
  'button-secondaryBackground': ['#313131', '#e5e5e5', ''],
  'button-secondaryForeground': ['#cccccc', '#3b3b3b', '#ffffff'],
  'dropdown-background': ['#313131', '#ffffff', '#000000'],
  'dropdown-border': ['#3c3c3c', '#cecece', '#6fc3df'],
  'checkbox-background': ['#313131', '#f8f8f8', '#000000'],
  'checkbox-border': ['#3c3c3c', '#cecece', '#6fc3df'],
  'menu-background': ['#1f1f1f', '#ffffff', '#000000'],
  'menu-foreground': ['#cccccc', '#3b3b3b', '#ffffff'],
  'menu-selectionBackground': ['#0078d4', '#005fb8', ''],
  'menu-selectionForeground': ['#ffffff', '#ffffff', ''],
};
const THEMES = ['dark', 'light', 'high-contrast'] as const;
export type Theme = (typeof THEMES)[number];

export function variablesOf(theme: Theme) {
  const colours = Object.entries(VARIABLES).map(([name, values]) => [name, values[THEMES.indexOf(theme)]]);
  const all = [...colours, ['font-family', 'system-ui, sans-serif'], ['font-size', '13px']];
  return all.map(([name, value]) => [`--vscode-${name}`, value]);
}
